package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.ledger.evaluations.EvaluationRecord;

class ConcurrencyTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);

    @OnBothDatabases
    void twentyFilesWithTheSameInvoiceGiveOneAcceptance(TestStore store) {
        List<SubmissionResult> results = atOnce(
                store,
                Stream.generate(() -> EdiFile.of(INVOICE).text()).limit(20).toList());

        List<String> verdicts = results.stream()
                .flatMap(result -> LedgerFeeder.verdicts(result.record()).stream())
                .toList();
        assertThat(verdicts).hasSize(20).containsOnlyOnce("accepted").containsOnly("accepted", "rejected ABN");
        assertThat(results.stream().flatMap(result -> LedgerFeeder.controlNumbers(result.record()).stream()))
                .hasSize(40)
                .doesNotHaveDuplicates();
    }

    @OnBothDatabases
    void theSameBytesSentAtOnceAreRecordedOnce(TestStore store) {
        for (String file : List.of(EdiFile.of(INVOICE).text(), "This is no X12, and names no partner.")) {
            assertThat(atOnce(store, Collections.nCopies(6, file)))
                    .filteredOn(result -> !result.repeat())
                    .hasSize(1);
        }
    }

    @OnBothDatabases
    void readsDryRunsAndOpeningDoNotWaitForAFile(TestStore store) {
        Ledger ledger = store.ledger();
        EvaluationRecord earlier = LedgerFeeder.record(ledger, Invoices.original(CUSTOMER, FEBRUARY));

        try (PausedFile paused = new PausedFile(ledger, List.of(INVOICE));
                Ledger dryRun = store.openAnother().dryRun()) {
            assertThat(LedgerFeeder.all(ledger)).hasSize(1);
            assertThat(LedgerFeeder.replies(earlier)).contains("AK5*A");
            assertThat(LedgerFeeder.verdicts(LedgerFeeder.record(dryRun, INVOICE)))
                    .containsExactly("accepted");
            assertThat(LedgerFeeder.verdicts(paused.finish())).containsExactly("accepted");
        }
    }

    /** Files of one, two and three partners, in opposite orders, with changes of supplier and partners' rejects. */
    @OnBothDatabases
    void filesSentAtOnceComeOutAsIfSentInTheOrderOfTheirNumbers(TestStore store) {
        Random random = new Random(8);
        List<String> files = Stream.generate(() -> Stream.generate(
                                () -> EdiFile.of(anyDocument(random)).text())
                        .limit(1 + random.nextInt(3))
                        .collect(Collectors.joining()))
                .limit(40)
                .toList();

        atOnce(store, files);

        try (TestStore alone = new TestStore(TestStore.Kind.SQLITE)) {
            for (EvaluationRecord record : LedgerFeeder.all(store.ledger())) {
                LedgerFeeder.submit(alone.ledger(), LedgerFeeder.source(record));
            }
            assertThat(Outcomes.of(store.ledger())).hasSize(40).isEqualTo(Outcomes.of(alone.ledger()));
        }
    }

    private static Document anyDocument(Random random) {
        Customer customer = Customer.in(random.nextBoolean() ? Guide.NY : Guide.PA)
                .servedBy(random.nextBoolean() ? Party.SUPPLIER : Party.OTHER_SUPPLIER);
        Cycle cycle = List.of(JANUARY, FEBRUARY, MARCH).get(random.nextInt(3));
        return switch (random.nextInt(8)) {
            case 0 -> Enrollments.accept(customer, cycle.start());
            case 1 -> Advices.reject(customer, Invoices.original(customer, cycle), "A13");
            case 2, 3 -> Usages.monthly(customer, cycle);
            default -> Invoices.original(customer, cycle);
        };
    }

    /** Each on a thread of its own, through two ledgers, as from two processes. */
    private static List<SubmissionResult> atOnce(TestStore store, List<String> files) {
        List<Ledger> ledgers = List.of(store.ledger(), store.openAnother());
        Phaser start = new Phaser(files.size());
        List<CompletableFuture<SubmissionResult>> sent = IntStream.range(0, files.size())
                .mapToObj(i -> Await.started(() -> {
                    start.arriveAndAwaitAdvance();
                    return LedgerFeeder.submit(ledgers.get(i % 2), files.get(i));
                }))
                .toList();
        return sent.stream().map(Await::result).toList();
    }
}

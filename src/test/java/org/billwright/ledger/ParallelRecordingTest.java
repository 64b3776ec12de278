package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.facts.Standing;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.ledger.admin.TableVersions;
import org.billwright.ledger.db.DatabaseUrl;
import org.billwright.ledger.db.TestPostgres;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.RecordedTransaction;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who waits for whom in PostgreSQL. A file is held half way, so no outcome here hangs on timing. */
class ParallelRecordingTest {
    private static final Customer OURS = Customer.newYork();
    private static final Customer THEIRS = OURS.servedBy(Party.OTHER_SUPPLIER);
    private static final Document INVOICE = Invoices.original(OURS, JANUARY);

    private TestStore store;
    private Ledger one;
    private Ledger two;

    @BeforeEach
    void openTwoNodes() {
        store = new TestStore(TestStore.Kind.POSTGRESQL);
        one = store.ledger();
        two = store.openAnother();
    }

    @AfterEach
    void close() {
        if (store != null) {
            store.close();
        }
    }

    @Test
    void filesOfOtherPartnersPassAFileThatIsBeingRecorded() {
        Document ofTheirs = Invoices.original(THEIRS, JANUARY);
        try (PausedFile paused = new PausedFile(one, List.of(INVOICE))) {
            LedgerFeeder.submit(two, EdiFile.of(ofTheirs).control(7).text());
            LedgerFeeder.submit(
                    two, EdiFile.of(ofTheirs).control(7).acknowledgment().text());

            LedgerFeeder.record(one, Invoices.original(Customer.pennsylvania(), JANUARY));

            assertThat(LedgerFeeder.all(two)).hasSize(3);
            assertThat(LedgerFeeder.verdicts(paused.finish())).containsExactly("accepted");
        }
    }

    @Test
    void aFileOfTheSamePartnersWaitsAlsoInAnotherEnvelope() {
        Party bureau = new Party("BUREAU", "990000900");
        try (PausedFile paused = new PausedFile(one, List.of(INVOICE))) {
            CompletableFuture<EvaluationRecord> second =
                    waiting(() -> LedgerFeeder.record(two, INVOICE.between(bureau, OURS.utility())));

            assertThat(LedgerFeeder.verdicts(paused.finish())).containsExactly("accepted");
            assertThat(LedgerFeeder.verdicts(Await.result(second))).containsExactly("rejected ABN");
        }
    }

    @Test
    void anotherSuppliersEnrollmentIsWaitedFor() {
        try (PausedFile enrollment = new PausedFile(one, Enrollments.enrolled(THEIRS))) {
            LedgerFeeder.record(two, Invoices.original(Customer.pennsylvania(), JANUARY));
            CompletableFuture<EvaluationRecord> usage =
                    waiting(() -> LedgerFeeder.record(two, Usages.monthly(OURS, FEBRUARY)));

            enrollment.finish();

            assertThat(LedgerFeeder.verdicts(Await.result(usage))).containsExactly("rejected A84");
        }
    }

    @Test
    void anEnrollmentThatComesLaterWaitsSinceItMayChangeHowAnotherSuppliersUsageStands() {
        try (PausedFile usage = new PausedFile(
                one, List.of(Usages.monthly(OURS.numbered("1"), JANUARY), Usages.monthly(OURS, FEBRUARY)))) {
            CompletableFuture<EvaluationRecord> enrollment =
                    waiting(() -> LedgerFeeder.record(two, Enrollments.enrolled(THEIRS)));

            EvaluationRecord record = usage.finish();
            Await.result(enrollment);

            assertThat(LedgerFeeder.verdicts(record))
                    .isEqualTo(LedgerFeeder.replayed(two, record))
                    .containsExactly("accepted", "accepted");
            assertThat(RecordedTransaction.of(record, 2).orElseThrow().summary().standing())
                    .isEqualTo(Standing.REJECTED);
        }
    }

    @Test
    void aChangeToHistoryWaitsForFilesAndOtherWritesDoNot() {
        try (PausedFile paused = new PausedFile(one, List.of(INVOICE))) {
            Tables tables = Tables.shipped();
            TableVersion version =
                    new TableVersion(1, "billing-desk", LedgerFeeder.CLOCK.instant(), "", tables.fingerprint(), null);
            assertThat(new TableVersions(two).append(version, tables, tables)).isTrue();
            CompletableFuture<Long> lastSeq =
                    waiting(() -> two.database().write(sql -> sql.number("select max(seq) from evaluation")));

            long seq = paused.finish().seq();

            assertThat(Await.result(lastSeq)).isEqualTo(seq);
        }
    }

    @Test
    void aFileOfVeryManyPartnersTakesTheWholeLedgerInPlaceOfALockForEach() {
        List<Document> invoices = IntStream.range(0, 300)
                .mapToObj(i ->
                        Invoices.original(OURS.servedBy(new Party("SUPPLIER", "9911%05d".formatted(i))), JANUARY))
                .toList();
        try (PausedFile paused = new PausedFile(one, invoices)) {
            assertThat(PostgresLocks.granted(two)).isEqualTo(1);
            assertThat(LedgerFeeder.verdicts(paused.finish())).hasSize(300).containsOnly("accepted");
        }
    }

    @Test
    void nodesThatStartTogetherCreateTheTablesOnce() {
        DatabaseUrl url = DatabaseUrl.parse(TestPostgres.shared().newDatabase(""));

        List<CompletableFuture<Ledger>> nodes = Stream.generate(() -> Await.started(() -> Ledger.open(url)))
                .limit(3)
                .toList();

        for (CompletableFuture<Ledger> node : nodes) {
            try (Ledger ledger = Await.result(node)) {
                assertThat(LedgerFeeder.all(ledger)).isEmpty();
            }
        }
    }

    /** Starts the work, and returns once PostgreSQL says that it waits for a lock. */
    private <T> CompletableFuture<T> waiting(Supplier<T> work) {
        CompletableFuture<T> started = Await.started(work);
        Await.until("it waits", () -> started.isDone() || PostgresLocks.awaited(one) > 0);
        assertThat(started).isNotDone();
        return started;
    }
}

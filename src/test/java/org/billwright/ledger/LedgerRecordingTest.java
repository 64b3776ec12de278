package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Verdict;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.tables.Overrides;

class LedgerRecordingTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);

    @OnBothDatabases
    void keepsAFileWithItsSourceVerdictsAndRepliesForTheNextProcess(TestStore store) {
        String file = EdiFile.of(INVOICE, Invoices.original(CUSTOMER, FEBRUARY).with("TDS", 1, "1"))
                .text();
        String id =
                LedgerFeeder.submit(store.ledger(), file).record().evaluation().id();
        store.ledger().close();

        EvaluationRecord stored = store.openAnother().evaluations().get(id);

        assertThat(LedgerFeeder.source(stored)).isEqualTo(file);
        assertThat(LedgerFeeder.verdicts(stored)).containsExactly("accepted", "rejected SUM");
        assertThat(stored.replies()).extracting(Reply::set).containsExactly("997", "824");
        assertThat(LedgerFeeder.replies(stored)).contains("AK9*A*2*2*2", "TED*848*SUM");
    }

    @OnBothDatabases
    void keepsASourceOfSeveralChunksAndResultsOfSeveralPages(Ledger ledger) {
        String file = EdiFile.of(DependentFiles.invoices(CUSTOMER, 2600)).text();

        EvaluationRecord record = LedgerFeeder.submit(ledger, file).record();

        assertThat(file.length()).isGreaterThan(1 << 20);
        assertThat(LedgerFeeder.source(record)).isEqualTo(file);
        assertThat(record.transactions())
                .extracting(TransactionResult::ordinal)
                .isEqualTo(IntStream.rangeClosed(1, 2600).boxed().toList());
        assertThat(record.transactions())
                .allSatisfy(result -> assertThat(result.findings())
                        .extracting(Finding::account)
                        .containsOnly(result.account()));
        assertThat(record.transactions(Verdict.ACCEPTED, 2598, 5))
                .extracting(TransactionResult::ordinal)
                .containsExactly(2599, 2600);
        assertThat(record.transactions(Verdict.REJECTED, 0, 5)).isEmpty();
    }

    @OnBothDatabases
    void recordsNothingOfAFileThatFailsHalfWay(Ledger ledger) {
        String file = EdiFile.of(DependentFiles.invoices(CUSTOMER, 4)).text();
        EvaluationListener failing = new EvaluationListener() {
            @Override
            public void progress(double share, int transactions) {
                if (transactions == 3) {
                    throw new OutOfMemoryError();
                }
            }
        };

        assertThatThrownBy(() -> LedgerFeeder.submit(ledger, file, EvaluationOptions.DEFAULTS, failing))
                .isInstanceOf(OutOfMemoryError.class);

        assertThat(LedgerDump.of(ledger).values()).allMatch(List::isEmpty);
        EvaluationRecord resent = LedgerFeeder.submit(ledger, file).record();
        assertThat(LedgerFeeder.verdicts(resent)).containsOnly("accepted");
        assertThat(LedgerFeeder.controlNumbers(resent)).containsExactlyInAnyOrder(1L, 2L);
    }

    @OnBothDatabases
    void answersTheSameBytesWithTheStoredResultAndRecordsNothing(Ledger ledger) {
        String file = EdiFile.of(INVOICE).text();
        SubmissionResult first = LedgerFeeder.submit(ledger, file);
        Map<String, List<String>> before = LedgerDump.of(ledger);

        SubmissionResult second = LedgerFeeder.submit(ledger, file);
        SubmissionResult named = LedgerFeeder.submit(
                ledger, file, EvaluationOptions.DEFAULTS.forUtility("example-ny"), EvaluationListener.NONE);

        assertThat(List.of(first, second, named))
                .extracting(SubmissionResult::repeat)
                .containsExactly(false, true, true);
        assertThat(second.record().evaluation()).isEqualTo(first.record().evaluation());
        assertThat(LedgerDump.of(ledger)).isEqualTo(before);
    }

    @OnBothDatabases
    void theSameBytesForAnotherUtilityAreNoRepeat(Ledger ledger) {
        String file = EdiFile.of(INVOICE).text();
        LedgerFeeder.submit(ledger, file);

        SubmissionResult other = LedgerFeeder.submit(
                ledger, file, EvaluationOptions.DEFAULTS.forUtility("example-ny-paygp"), EvaluationListener.NONE);

        assertThat(other.repeat()).isFalse();
        assertThat(LedgerFeeder.verdicts(other.record())).containsExactly("accepted");
    }

    @OnBothDatabases
    void judgingAgainPostsOnlyWhatWasNotPosted(Ledger ledger) {
        Customer unknown = CUSTOMER.numbered("0000000002");
        LedgerFeeder.record(ledger, Enrollments.enrolled(CUSTOMER));
        String file = EdiFile.of(Usages.monthly(CUSTOMER, JANUARY), Usages.monthly(unknown, JANUARY))
                .text();
        Overrides complete = Overrides.of(Map.of("history", "complete"));
        SubmissionResult first = LedgerFeeder.submit(
                ledger, file, new EvaluationOptions(null, null, null, complete, false, null), EvaluationListener.NONE);
        LedgerFeeder.record(ledger, Enrollments.enrolled(unknown));

        SubmissionResult again = LedgerFeeder.submit(
                ledger, file, new EvaluationOptions(null, null, null, complete, true, null), EvaluationListener.NONE);

        assertThat(LedgerFeeder.verdicts(first.record())).containsExactly("accepted", "rejected A76");
        assertThat(LedgerFeeder.verdicts(again.record())).containsExactly("accepted", "accepted");
        for (Customer customer : List.of(CUSTOMER, unknown)) {
            List<Entry> usage = ledger.history(history ->
                    history.withReference(new LedgerPartition("example-ny", false), Usages.id(customer, JANUARY)));
            assertThat(usage).filteredOn(Entry::posted).hasSize(1);
        }
    }

    @OnBothDatabases
    void onlyEverAddsRowsBesideWhatTheBooksDerive(Ledger ledger) {
        for (int i = 0; i < DependentFiles.FILES_IN_A_ROUND; i++) {
            Map<String, List<String>> before = withoutBooks(ledger);
            before.remove("control_number");

            LedgerFeeder.submit(ledger, DependentFiles.file(i, 3));

            Map<String, List<String>> after = withoutBooks(ledger);
            before.forEach(
                    (table, rows) -> assertThat(after.get(table)).as(table).containsAll(rows));
        }
        assertThat(LedgerDump.of(ledger).get("amendment")).isNotEmpty();
    }

    @OnBothDatabases
    void countsControlNumbersForEachPartnerWhicheverProcessAnswers(TestStore store) {
        Customer other = CUSTOMER.servedBy(Party.OTHER_SUPPLIER);

        EvaluationRecord first = LedgerFeeder.record(store.ledger(), INVOICE);
        EvaluationRecord ofOther = LedgerFeeder.record(store.ledger(), Invoices.original(other, JANUARY));
        EvaluationRecord second = LedgerFeeder.record(store.openAnother(), Invoices.original(CUSTOMER, FEBRUARY));

        assertThat(LedgerFeeder.controlNumbers(first)).containsExactlyInAnyOrder(1L, 2L);
        assertThat(LedgerFeeder.controlNumbers(ofOther)).containsExactlyInAnyOrder(1L, 2L);
        assertThat(LedgerFeeder.controlNumbers(second)).containsExactlyInAnyOrder(3L, 4L);
    }

    @OnBothDatabases
    void findsEvaluationsByEachFilter(Ledger ledger) {
        String good = LedgerFeeder.record(ledger, INVOICE).evaluation().id();
        Document wrong = Invoices.original(Customer.pennsylvania(), JANUARY).with("TDS", 1, "1");
        String bad = LedgerFeeder.submit(ledger, EdiFile.of(wrong).asTest().text())
                .record()
                .evaluation()
                .id();
        Instant now = LedgerFeeder.CLOCK.instant();

        assertThat(found(ledger, new EvaluationFilter("IN.X", now, now.plusSeconds(1), null, null, null, null)))
                .containsExactly(bad, good);
        assertThat(found(ledger, new EvaluationFilter("i_.x", null, null, null, null, null, null)))
                .isEmpty();
        assertThat(found(ledger, new EvaluationFilter(null, null, now, null, null, null, null)))
                .isEmpty();
        assertThat(found(ledger, new EvaluationFilter(null, null, null, "example-pa", null, null, null)))
                .containsExactly(bad);
        assertThat(found(ledger, new EvaluationFilter(null, null, null, null, CUSTOMER.account(), null, null)))
                .containsExactly(good);
        assertThat(found(ledger, new EvaluationFilter(null, null, null, null, null, Verdict.REJECTED, null)))
                .containsExactly(bad);
        assertThat(found(ledger, new EvaluationFilter(null, null, null, null, null, null, false)))
                .containsExactly(good);
    }

    @OnBothDatabases
    void aFailureQuotesNoValueOfAnyRow(Ledger ledger) {
        assertThatThrownBy(() -> ledger.database().write(sql -> {
                    for (int i = 0; i < 2; i++) {
                        sql.insert(
                                "insert into control_number (sender, receiver, last) values (?, ?, 1)",
                                CUSTOMER.account(),
                                CUSTOMER.name());
                    }
                    return null;
                }))
                .isInstanceOf(BillwrightException.class)
                .hasMessageContaining("nothing was recorded")
                .hasMessageNotContainingAny(CUSTOMER.account(), CUSTOMER.name());
    }

    @OnBothDatabases
    void keepsTextThatOnlyOneOfTheDatabasesWouldTakeAsItIs(Ledger ledger) {
        String noise =
                new Random(1).ints(4000, 'A', 'Z').mapToObj(Character::toString).collect(Collectors.joining());
        String file = EdiFile.of(
                        INVOICE.with("REF*12", 2, noise).withId(noise), INVOICE.with("REF*12", 2, "12\0'; --34"))
                .text()
                .replaceFirst("\\*\\d+\\*X\\*004010", "*" + noise + "*X*004010");

        EvaluationRecord record = LedgerFeeder.submit(ledger, file).record();

        assertThat(LedgerFeeder.source(record)).isEqualTo(file);
        assertThat(LedgerFeeder.verdicts(record)).hasSize(2);
        assertThat(ledger.evaluations().count(new EvaluationFilter("\0", null, null, null, "\0", null, null)))
                .isZero();
    }

    private static List<String> found(Ledger ledger, EvaluationFilter filter) {
        List<EvaluationRecord> records = ledger.evaluations().list(filter, 0, 10);
        assertThat(ledger.evaluations().count(filter)).isEqualTo(records.size());
        return records.stream().map(record -> record.evaluation().id()).toList();
    }

    private static Map<String, List<String>> withoutBooks(Ledger ledger) {
        Map<String, List<String>> tables = LedgerDump.of(ledger);
        tables.replaceAll((table, rows) -> rows.stream()
                .map(row -> row.replaceAll("(book_standing|withdrawn_seq)=\\w+", ""))
                .toList());
        return tables;
    }
}

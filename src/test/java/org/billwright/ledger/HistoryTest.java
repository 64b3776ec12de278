package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.facts.Commodity;
import org.billwright.facts.Entry;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.Standing;
import org.billwright.facts.Terms;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.ledger.accounts.Rosters;
import org.billwright.ledger.evaluations.EvaluationRecord;

/** Dry runs, amendments, voids and rosters, each as they stand now and as they stood then. */
class HistoryTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);
    private static final Document PARTNERS_REJECT = Advices.reject(CUSTOMER, INVOICE, "A13");

    @OnBothDatabases
    void aDryRunSeesTheLedgerAndItselfAndChangesNothing(Ledger ledger) {
        LedgerFeeder.record(ledger, INVOICE);
        Map<String, List<String>> before = LedgerDump.of(ledger);

        try (Ledger dryRun = ledger.dryRun()) {
            assertThat(LedgerFeeder.verdicts(LedgerFeeder.record(dryRun, INVOICE)))
                    .containsExactly("rejected ABN");
            LedgerFeeder.record(dryRun, PARTNERS_REJECT);
            EvaluationRecord resent = LedgerFeeder.record(dryRun, INVOICE);
            assertThat(LedgerFeeder.verdicts(resent)).containsExactly("accepted");
            assertThat(LedgerFeeder.verdicts(LedgerFeeder.record(dryRun, INVOICE)))
                    .containsExactly("rejected ABN");
            assertThat(LedgerFeeder.controlNumbers(resent)).isNotEmpty().allMatch(number -> number >= 100_000_000);
        }

        assertThat(LedgerDump.of(ledger)).isEqualTo(before);
    }

    @OnBothDatabases
    void aPartnersRejectAmendsThePostingAndLeavesTheVerdict(Ledger ledger) {
        EvaluationRecord original = LedgerFeeder.record(ledger, INVOICE);
        EvaluationRecord duplicate = LedgerFeeder.record(ledger, INVOICE);
        LedgerFeeder.record(ledger, PARTNERS_REJECT);
        EvaluationRecord resent = LedgerFeeder.record(
                ledger, INVOICE.sentAt(PARTNERS_REJECT.sentAt().plusMinutes(5)));

        assertThat(standings(ledger)).containsExactly(Standing.REVERSED, Standing.REVERSED, Standing.ACCEPTED);
        assertThat(LedgerFeeder.verdicts(original)).containsExactly("accepted");
        assertThat(LedgerFeeder.replayed(ledger, original)).containsExactly("accepted");
        assertThat(LedgerFeeder.replayed(ledger, duplicate)).containsExactly("rejected ABN");
        assertThat(LedgerFeeder.replayed(ledger, resent)).containsExactly("accepted");
    }

    @OnBothDatabases
    void aVoidedFileLeavesHistoryFromThenOnAndMayBeSentAgain(Ledger ledger) {
        String file = EdiFile.of(INVOICE).text();
        EvaluationRecord original = LedgerFeeder.submit(ledger, file).record();
        EvaluationRecord duplicate = LedgerFeeder.record(ledger, INVOICE);

        voidFile(ledger, original);
        SubmissionResult resent = LedgerFeeder.submit(ledger, file);

        assertThat(resent.repeat()).isFalse();
        assertThat(LedgerFeeder.verdicts(resent.record())).containsExactly("accepted");
        assertThat(LedgerFeeder.replayed(ledger, duplicate)).containsExactly("rejected ABN");
        assertThat(LedgerFeeder.all(ledger))
                .extracting(record -> record.evaluation().voided())
                .containsExactly(true, false, false);
        assertThat(LedgerFeeder.controlNumbers(resent.record()))
                .doesNotContainAnyElementsOf(LedgerFeeder.controlNumbers(original));
    }

    @OnBothDatabases
    void voidingARejectRestoresWhatItReversed(Ledger ledger) {
        LedgerFeeder.record(ledger, INVOICE);

        voidFile(ledger, LedgerFeeder.record(ledger, PARTNERS_REJECT));

        assertThat(standings(ledger)).containsExactly(Standing.ACCEPTED);
    }

    @OnBothDatabases
    void aRosterCountsOnlyForFilesThatCameAfterIt(Ledger ledger) {
        EvaluationRecord before = LedgerFeeder.record(ledger, Enrollments.request(CUSTOMER));
        RosterAccount listed = new RosterAccount("1", Commodity.ELECTRIC, null, Terms.UNKNOWN, null, null);
        ledger.rosters()
                .record(
                        new Rosters.Import(
                                new LedgerPartition("example-ny", false),
                                true,
                                "roster.csv",
                                LedgerFeeder.CLOCK.instant(),
                                null),
                        List.of(listed)::forEach);

        EvaluationRecord after = LedgerFeeder.record(
                ledger, Enrollments.request(CUSTOMER.numbered("2")), Enrollments.request(CUSTOMER.numbered("1")));

        assertThat(LedgerFeeder.replayed(ledger, before)).containsExactly("accepted");
        assertThat(LedgerFeeder.replayed(ledger, after))
                .isEqualTo(LedgerFeeder.verdicts(after))
                .containsExactly("rejected A76", "accepted");
    }

    @OnBothDatabases
    void testAndProductionTrafficNeverMeet(Ledger ledger) {
        LedgerFeeder.submit(ledger, EdiFile.of(INVOICE).asTest().text());

        assertThat(LedgerFeeder.verdicts(LedgerFeeder.record(ledger, INVOICE))).containsExactly("accepted");
        assertThat(LedgerFeeder.verdicts(
                        LedgerFeeder.submit(ledger, EdiFile.of(INVOICE).asTest().text())
                                .record()))
                .containsExactly("rejected ABN");
    }

    private static List<Standing> standings(Ledger ledger) {
        return ledger
                .history(history -> history.withReference(new LedgerPartition("example-ny", false), INVOICE.id()))
                .stream()
                .sorted(Comparator.comparingLong(Entry::id))
                .map(Entry::standing)
                .toList();
    }

    private static void voidFile(Ledger ledger, EvaluationRecord record) {
        ledger.database()
                .write(sql -> sql.update(
                        "insert into voided_evaluation (seq, after_seq, made_at, author, reason) select ?, max(seq), 0, 'billing-desk', 'Sent by mistake' from evaluation",
                        record.seq()));
    }
}

package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.billwright.evaluation.Evaluated;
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

/** Trials, amendments, voids and rosters, each as they stand now and as they stood then. */
class HistoryTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);
    private static final Document PARTNERS_REJECT = Advices.reject(CUSTOMER, INVOICE, "A13");

    @OnBothDatabases
    void aTrialSeesTheLedgerAndItselfAndChangesNothing(Ledger ledger) {
        Clerk.record(ledger, INVOICE);
        Map<String, List<String>> before = Rows.of(ledger);

        try (Ledger trial = ledger.trial()) {
            assertThat(Clerk.verdicts(Clerk.record(trial, INVOICE))).containsExactly("rejected ABN");
            Clerk.record(trial, PARTNERS_REJECT);
            EvaluationRecord resent = Clerk.record(trial, INVOICE);
            assertThat(Clerk.verdicts(resent)).containsExactly("accepted");
            assertThat(Clerk.verdicts(Clerk.record(trial, INVOICE))).containsExactly("rejected ABN");
            assertThat(Clerk.controlNumbers(resent)).isNotEmpty().allMatch(number -> number >= 100_000_000);
        }

        assertThat(Rows.of(ledger)).isEqualTo(before);
    }

    @OnBothDatabases
    void aPartnersRejectAmendsThePostingAndLeavesTheVerdict(Ledger ledger) {
        EvaluationRecord original = Clerk.record(ledger, INVOICE);
        EvaluationRecord duplicate = Clerk.record(ledger, INVOICE);
        Clerk.record(ledger, PARTNERS_REJECT);
        EvaluationRecord resent = Clerk.record(ledger, INVOICE);

        assertThat(standings(ledger)).containsExactly(Standing.REVERSED, Standing.REVERSED, Standing.ACCEPTED);
        assertThat(Clerk.verdicts(original)).containsExactly("accepted");
        assertThat(Clerk.replayed(ledger, original)).containsExactly("accepted");
        assertThat(Clerk.replayed(ledger, duplicate)).containsExactly("rejected ABN");
        assertThat(Clerk.replayed(ledger, resent)).containsExactly("accepted");
    }

    @OnBothDatabases
    void aVoidedFileLeavesHistoryFromThenOnAndMayBeSentAgain(Ledger ledger) {
        String file = EdiFile.of(INVOICE).text();
        EvaluationRecord original = Clerk.submit(ledger, file).record();
        EvaluationRecord duplicate = Clerk.record(ledger, INVOICE);

        voidFile(ledger, original);
        Evaluated resent = Clerk.submit(ledger, file);

        assertThat(resent.repeat()).isFalse();
        assertThat(Clerk.verdicts(resent.record())).containsExactly("accepted");
        assertThat(Clerk.replayed(ledger, duplicate)).containsExactly("rejected ABN");
        assertThat(Clerk.all(ledger))
                .extracting(record -> record.evaluation().voided())
                .containsExactly(true, false, false);
        assertThat(Clerk.controlNumbers(resent.record())).doesNotContainAnyElementsOf(Clerk.controlNumbers(original));
    }

    @OnBothDatabases
    void voidingARejectRestoresWhatItReversed(Ledger ledger) {
        Clerk.record(ledger, INVOICE);

        voidFile(ledger, Clerk.record(ledger, PARTNERS_REJECT));

        assertThat(standings(ledger)).containsExactly(Standing.ACCEPTED);
    }

    @OnBothDatabases
    void aRosterCountsOnlyForFilesThatCameAfterIt(Ledger ledger) {
        EvaluationRecord before = Clerk.record(ledger, Enrollments.request(CUSTOMER));
        RosterAccount listed = new RosterAccount("1", Commodity.ELECTRIC, null, Terms.UNKNOWN, null, null);
        ledger.rosters()
                .record(
                        new Rosters.Import(
                                new Book("example-ny", false), true, "roster.csv", Clerk.CLOCK.instant(), null),
                        List.of(listed)::forEach);

        EvaluationRecord after = Clerk.record(
                ledger, Enrollments.request(CUSTOMER.numbered("2")), Enrollments.request(CUSTOMER.numbered("1")));

        assertThat(Clerk.replayed(ledger, before)).containsExactly("accepted");
        assertThat(Clerk.replayed(ledger, after))
                .isEqualTo(Clerk.verdicts(after))
                .containsExactly("rejected A76", "accepted");
    }

    @OnBothDatabases
    void testAndProductionTrafficNeverMeet(Ledger ledger) {
        Clerk.submit(ledger, EdiFile.of(INVOICE).asTest().text());

        assertThat(Clerk.verdicts(Clerk.record(ledger, INVOICE))).containsExactly("accepted");
        assertThat(Clerk.verdicts(
                        Clerk.submit(ledger, EdiFile.of(INVOICE).asTest().text())
                                .record()))
                .containsExactly("rejected ABN");
    }

    private static List<Standing> standings(Ledger ledger) {
        return ledger.history(history -> history.withReference(new Book("example-ny", false), INVOICE.id())).stream()
                .sorted(Comparator.comparingLong(Entry::id))
                .map(Entry::standing)
                .toList();
    }

    private static void voidFile(Ledger ledger, EvaluationRecord record) {
        ledger.database()
                .write(handle -> handle.execute(
                        "insert into voided_evaluation (seq, after_seq, made_at, author, reason) select ?, max(seq), 0, 'billing-desk', 'Sent by mistake' from evaluation",
                        record.seq()));
    }
}

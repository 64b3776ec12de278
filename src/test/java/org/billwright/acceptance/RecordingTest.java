package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import java.util.List;
import org.billwright.facts.Verdict;
import org.billwright.kit.Advices;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Desk;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;
import org.billwright.kit.Report;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is recorded when a file comes a second time, or only on trial. */
class RecordingTest {
    @AutoClose
    private final Desk desk = Desk.open();

    private final Customer known = Customer.newYork();
    private final Customer late = known.numbered("0055500001");
    private final Document invoice = Invoices.original(known, JANUARY);

    @Test
    void theSameBytesReturnTheStoredResultAndItsReplies() {
        EdiFile file = EdiFile.of(invoice, Invoices.original(late, JANUARY).with("TDS", 1, "1"));
        Report first = desk.receive(file);

        Report second = desk.set("history=complete").receive(file);

        assertThat(first.repeat()).isFalse();
        assertThat(second).isEqualTo(new Report(true, first.findings(), first.transactions(), first.replies()));
    }

    @Test
    void againJudgesOnlyTheTransactionsThatWereNotPosted() {
        Document lateUsage = Usages.monthly(late, JANUARY);
        EdiFile file = EdiFile.of(Usages.monthly(known, JANUARY), lateUsage);
        desk.set("history=complete").given(Enrollments.enrolled(known));
        desk.receive(file).transactions().get(1).isRejected("account-unknown", "A76");
        desk.given(Enrollments.enrolled(late));

        Report again = desk.receiveAgain(file).isClean();

        assertThat(again.replies()).as("its 997 went out the first time").isEmpty();
        desk.judge(lateUsage).isRejected("duplicate", "ABN");
    }

    @Test
    void againPostsOnlyTheLinesThatWereNotPosted() {
        EdiFile file = EdiFile.of(Remittances.of(
                Remittances.payment(known, JANUARY, "100.00"), Remittances.payment(late, JANUARY, "100.00")));
        desk.set("history=complete").set("payment_method=pay-as-you-get-paid");
        bill(known);
        desk.receive(file).only().hasRejectedLine("account-unknown", "A76", late.account());
        bill(late);

        desk.receiveAgain(file).only().warns("duplicate");
        assertThat(desk.receiveAgain(file).only().verdict()).isEqualTo(Verdict.ACCEPTED);

        for (Customer each : List.of(known, late)) {
            desk.judge(Assignments.writeOff(each, JANUARY, "4.00")).isClean().hasChecked("assignment-balance");
        }
    }

    @Test
    void aDryRunReadsHistoryAndLeavesNone(@TempDir Path folder) {
        EdiFile file = EdiFile.of(invoice);
        try (Desk kept = Desk.keeping(folder)) {
            kept.set("history=complete").given(Enrollments.enrolled(known)).given(Usages.monthly(known, JANUARY));

            kept.tryOut(file).isClean();

            assertThat(kept.receive(file).isClean().repeat()).isFalse();
            kept.tryOut(EdiFile.of(Advices.reject(known, invoice, "A13")))
                    .only()
                    .warns("partner-reject");
            kept.judge(invoice).isRejected("duplicate", "ABN");
        }
    }

    @Test
    void aPartners997RejectMakesRoomForTheResendOfThatTransaction() {
        Document other = Invoices.original(late, JANUARY);
        EdiFile file = EdiFile.of(invoice, other);
        desk.receive(file).isClean();

        desk.given(file.acknowledgment().documents().get(0).with("AK5", 1, "R").with("AK9", "AK9*P*2*2*1"));

        desk.judge(invoice).isClean();
        desk.judge(other).isRejected("duplicate", "ABN");
    }

    @Test
    void aRejectThatWasSentBeforeTheCorrectionLeavesTheCorrectionStanding() {
        Document faulty = invoice.with("TDS", 1, "1");
        desk.judge(faulty).isRejected("invoice-total", "SUM");
        desk.given(invoice.sentAt("2026-02-03T15:00"));

        desk.given(Advices.reject(known, faulty, "SUM"));

        desk.judge(invoice).isRejected("duplicate", "ABN");
    }

    @Test
    void aRejectInTestTrafficReversesNothingInProduction() {
        desk.given(invoice);

        desk.receive(EdiFile.of(Advices.reject(known, invoice, "A13")).asTest())
                .only()
                .hasNotChecked("advice-unmatched");

        desk.judge(invoice).isRejected("duplicate", "ABN");
    }

    @Test
    void oneSuppliersRejectReversesNothingOfAnothers() {
        Customer elsewhere = late.servedBy(Party.OTHER_SUPPLIER);
        Document namesake = Invoices.original(elsewhere, JANUARY).withId(invoice.id());
        desk.given(invoice, namesake);

        desk.given(Advices.reject(elsewhere, namesake, "A13"));

        desk.judge(namesake).isClean();
        desk.judge(invoice).isRejected("duplicate", "ABN");
    }

    private void bill(Customer customer) {
        desk.given(Enrollments.enrolled(customer))
                .given(Usages.monthly(customer, JANUARY), Invoices.original(customer, JANUARY));
    }
}

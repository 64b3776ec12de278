package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import java.util.List;
import org.billwright.facts.Verdict;
import org.billwright.kit.Advices;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is recorded when a file comes a second time, or in a dry run. */
class RecordingTest {
    @AutoClose
    private final Product product = Product.open();

    private final Customer known = Customer.newYork();
    private final Customer late = known.numbered("0055500001");
    private final Document invoice = Invoices.original(known, JANUARY);

    @Test
    void theSameBytesReturnTheStoredResultAndItsReplies() {
        EdiFile file = EdiFile.of(invoice, Invoices.original(late, JANUARY).with("TDS", 1, "1"));
        FileReport first = product.receive(file);

        FileReport second = product.set("history=complete").receive(file);

        assertThat(first.repeat()).isFalse();
        assertThat(second).isEqualTo(new FileReport(true, first.findings(), first.transactions(), first.replies()));
    }

    @Test
    void againJudgesOnlyTheTransactionsThatWereNotPosted() {
        Document lateUsage = Usages.monthly(late, JANUARY);
        EdiFile file = EdiFile.of(Usages.monthly(known, JANUARY), lateUsage);
        product.set("history=complete").given(Enrollments.enrolled(known));
        product.receive(file).transactions().get(1).isRejected("account-unknown", "A76");
        product.given(Enrollments.enrolled(late));

        FileReport again = product.receiveAgain(file).isClean();

        assertThat(again.replies()).as("its 997 went out the first time").isEmpty();
        product.judge(lateUsage).isRejected("duplicate", "ABN");
    }

    @Test
    void againPostsOnlyTheLinesThatWereNotPosted() {
        EdiFile file = EdiFile.of(Remittances.of(
                Remittances.payment(known, JANUARY, "100.00"), Remittances.payment(late, JANUARY, "100.00")));
        product.set("history=complete").set("payment_method=pay-as-you-get-paid");
        bill(known);
        product.receive(file).only().hasRejectedLine("account-unknown", "A76", late.account());
        bill(late);

        product.receiveAgain(file).only().warns("duplicate");
        assertThat(product.receiveAgain(file).only().verdict()).isEqualTo(Verdict.ACCEPTED);

        for (Customer each : List.of(known, late)) {
            product.judge(Assignments.writeOff(each, JANUARY, "4.00")).isClean().hasChecked("assignment-balance");
        }
    }

    @Test
    void aDryRunReadsHistoryAndLeavesNone(@TempDir Path folder) {
        EdiFile file = EdiFile.of(invoice);
        try (Product kept = Product.keeping(folder)) {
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
        product.receive(file).isClean();

        product.given(
                file.acknowledgment().documents().get(0).with("AK5", 1, "R").with("AK9", "AK9*P*2*2*1"));

        product.judge(invoice).isClean();
        product.judge(other).isRejected("duplicate", "ABN");
    }

    @Test
    void aRejectThatWasSentBeforeTheCorrectionLeavesTheCorrectionStanding() {
        Document faulty = invoice.with("TDS", 1, "1");
        product.judge(faulty).isRejected("invoice-total", "SUM");
        product.given(invoice.sentAt("2026-02-03T15:00"));

        product.given(Advices.reject(known, faulty, "SUM"));

        product.judge(invoice).isRejected("duplicate", "ABN");
    }

    @Test
    void aRejectInTestTrafficReversesNothingInProduction() {
        product.given(invoice);

        product.receive(EdiFile.of(Advices.reject(known, invoice, "A13")).asTest())
                .only()
                .hasNotChecked("advice-unmatched");

        product.judge(invoice).isRejected("duplicate", "ABN");
    }

    @Test
    void oneSuppliersRejectReversesNothingOfAnothers() {
        Customer elsewhere = late.servedBy(Party.OTHER_SUPPLIER);
        Document namesake = Invoices.original(elsewhere, JANUARY).withId(invoice.id());
        product.given(invoice, namesake);

        product.given(Advices.reject(elsewhere, namesake, "A13"));

        product.judge(namesake).isClean();
        product.judge(invoice).isRejected("duplicate", "ABN");
    }

    private void bill(Customer customer) {
        product.given(Enrollments.enrolled(customer))
                .given(Usages.monthly(customer, JANUARY), Invoices.original(customer, JANUARY));
    }
}

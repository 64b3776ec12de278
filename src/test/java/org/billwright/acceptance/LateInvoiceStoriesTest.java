package org.billwright.acceptance;

import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What follows a missed bill window. */
class LateInvoiceStoriesTest {
    @AutoClose
    private final Product product = Product.open();

    @ParameterizedTest
    @EnumSource
    void aLateInvoiceIsResubmittedInTheNextWindow(Guide guide) {
        Customer customer = metered(guide);
        Document january = Invoices.original(customer, JANUARY);
        product.judge(january.sentAt("2026-02-10T09:00")).isRejected("bill-window", "OBW");

        product.given(Usages.monthly(customer, FEBRUARY));

        product.receive(EdiFile.of(january, Invoices.original(customer, FEBRUARY)))
                .isClean();
    }

    @ParameterizedTest
    @EnumSource
    void theCurrentInvoiceMayComeFirstInThatInterchange(Guide guide) {
        Customer customer = metered(guide);
        product.given(Usages.monthly(customer, FEBRUARY));

        product.receive(EdiFile.of(Invoices.original(customer, FEBRUARY), Invoices.original(customer, JANUARY)))
                .isClean();
    }

    @Test
    void inPennsylvaniaAnotherAccountsInvoiceIsNoCompany() {
        Customer customer = metered(Guide.PA);
        Customer other = customer.numbered("0055500001");
        product.given(Enrollments.enrolled(other))
                .given(Usages.monthly(customer, FEBRUARY), Usages.monthly(other, FEBRUARY));

        FileReport report =
                product.receive(EdiFile.of(Invoices.original(customer, JANUARY), Invoices.original(other, FEBRUARY)));

        report.transactions().get(0).isRejected("bill-window", "OBW");
        report.transactions().get(1).isClean();
    }

    @ParameterizedTest
    @EnumSource
    void aHeldInvoiceIsPostedAndNeedsNoResend(Guide guide) {
        Customer customer = metered(guide);
        Document late = Invoices.original(customer, JANUARY).sentAt("2026-02-10T09:00");
        product.set("late_invoice=hold").judge(late).isHeld("bill-window", "OBW");

        product.given(
                Advices.held(customer, late),
                Usages.monthly(customer, FEBRUARY),
                Invoices.original(customer, FEBRUARY));

        product.judge(late.sentAt("2026-03-03T10:00")).isRejected("duplicate", "ABN");
    }

    @ParameterizedTest
    @EnumSource
    void aPartnerMayCallLateWhatLookedTimely(Guide guide) {
        Customer customer = metered(guide);
        Document january = Invoices.original(customer, JANUARY);

        product.given(january, Advices.reject(customer, january, "OBW"), Usages.monthly(customer, FEBRUARY));

        product.receive(EdiFile.of(january, Invoices.original(customer, FEBRUARY)))
                .isClean();
    }

    @ParameterizedTest
    @EnumSource
    void restatedUsageOpensANewWindow(Guide guide) {
        Customer customer = metered(guide);
        Cycle restated = JANUARY.restated(900);

        product.given(Usages.cancel(Usages.monthly(customer, JANUARY)), Usages.monthly(customer, restated));

        product.judge(Invoices.original(customer, restated)).isClean().hasChecked("bill-window");
    }

    @Test
    void aWindowInWhichTheClocksGoBackStillEndsAtMidnight() {
        Customer customer = Customer.newYork();
        Cycle october = Cycle.of("2026-10-01", "2026-10-29");
        Document invoice = Invoices.original(customer, october);
        product.given(Usages.monthly(customer, october));

        product.judge(invoice.sentAt("2026-11-04T00:01")).isRejected("bill-window", "OBW");
        product.judge(invoice.sentAt("2026-11-03T23:59")).isClean();
    }

    private Customer metered(Guide guide) {
        Customer customer = Customer.in(guide);
        product.set("history=complete").given(Enrollments.enrolled(customer)).given(Usages.monthly(customer, JANUARY));
        return customer;
    }
}

package org.billwright.acceptance;

import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Desk;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Market;
import org.billwright.kit.Report;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What follows a missed bill window. */
class LateInvoiceStoriesTest {
    @AutoClose
    private final Desk desk = Desk.open();

    @ParameterizedTest
    @EnumSource
    void aLateInvoiceIsResubmittedInTheNextWindow(Market market) {
        Customer customer = metered(market);
        Document january = Invoices.original(customer, JANUARY);
        desk.judge(january.sentAt("2026-02-10T09:00")).isRejected("bill-window", "OBW");

        desk.given(Usages.monthly(customer, FEBRUARY));

        desk.receive(EdiFile.of(january, Invoices.original(customer, FEBRUARY))).isClean();
    }

    @ParameterizedTest
    @EnumSource
    void theCurrentInvoiceMayComeFirstInThatInterchange(Market market) {
        Customer customer = metered(market);
        desk.given(Usages.monthly(customer, FEBRUARY));

        desk.receive(EdiFile.of(Invoices.original(customer, FEBRUARY), Invoices.original(customer, JANUARY)))
                .isClean();
    }

    @Test
    void inPennsylvaniaAnotherAccountsInvoiceIsNoCompany() {
        Customer customer = metered(Market.PA);
        Customer other = customer.numbered("0055500001");
        desk.given(Enrollments.enrolled(other))
                .given(Usages.monthly(customer, FEBRUARY), Usages.monthly(other, FEBRUARY));

        Report report =
                desk.receive(EdiFile.of(Invoices.original(customer, JANUARY), Invoices.original(other, FEBRUARY)));

        report.transactions().get(0).isRejected("bill-window", "OBW");
        report.transactions().get(1).isClean();
    }

    @ParameterizedTest
    @EnumSource
    void aHeldInvoiceIsPostedAndNeedsNoResend(Market market) {
        Customer customer = metered(market);
        Document late = Invoices.original(customer, JANUARY).sentAt("2026-02-10T09:00");
        desk.set("late_invoice=hold").judge(late).isHeld("bill-window", "OBW");

        desk.given(
                Advices.held(customer, late),
                Usages.monthly(customer, FEBRUARY),
                Invoices.original(customer, FEBRUARY));

        desk.judge(late.sentAt("2026-03-03T10:00")).isRejected("duplicate", "ABN");
    }

    @ParameterizedTest
    @EnumSource
    void aPartnerMayCallLateWhatLookedTimely(Market market) {
        Customer customer = metered(market);
        Document january = Invoices.original(customer, JANUARY);

        desk.given(january, Advices.reject(customer, january, "OBW"), Usages.monthly(customer, FEBRUARY));

        desk.receive(EdiFile.of(january, Invoices.original(customer, FEBRUARY))).isClean();
    }

    @ParameterizedTest
    @EnumSource
    void restatedUsageOpensANewWindow(Market market) {
        Customer customer = metered(market);
        Cycle restated = JANUARY.restated(900);

        desk.given(Usages.cancel(Usages.monthly(customer, JANUARY)), Usages.monthly(customer, restated));

        desk.judge(Invoices.original(customer, restated)).isClean().hasChecked("bill-window");
    }

    @Test
    void aWindowInWhichTheClocksGoBackStillEndsAtMidnight() {
        Customer customer = Customer.newYork();
        Cycle october = Cycle.of("2026-10-01", "2026-10-29");
        Document invoice = Invoices.original(customer, october);
        desk.given(Usages.monthly(customer, october));

        desk.judge(invoice.sentAt("2026-11-04T00:01")).isRejected("bill-window", "OBW");
        desk.judge(invoice.sentAt("2026-11-03T23:59")).isClean();
    }

    private Customer metered(Market market) {
        Customer customer = Customer.in(market);
        desk.set("history=complete").given(Enrollments.enrolled(customer)).given(Usages.monthly(customer, JANUARY));
        return customer;
    }
}

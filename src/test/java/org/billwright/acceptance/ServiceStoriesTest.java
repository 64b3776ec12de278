package org.billwright.acceptance;

import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An account's life over months, with the whole history known. */
class ServiceStoriesTest {
    @AutoClose
    private final Product product = Product.open();

    @ParameterizedTest
    @EnumSource
    void theBillOptionChangesAndTheEarlierPeriodIsInvoicedLate(Guide guide) {
        Customer before = Customer.in(guide).rateReady();
        Customer after = before.billed(BillOption.BILL_READY);
        Cycle june = Cycle.month(6);
        Cycle july = Cycle.month(7);
        Document change = Enrollments.changeBillOption(after, july.start());
        enroll(before);

        product.given(change, Enrollments.accept(change), Usages.monthly(before, june), Usages.monthly(after, july));
        product.judge(Invoices.original(before, july)).isRejected("bill-calculator", "FRG");
        product.given(Invoices.original(after, july));

        product.judge(Invoices.original(after, june).sentAt("2026-08-04T10:00")).isRejected("bill-calculator", "FRG");
        product.judge(Invoices.original(before, june).sentAt("2026-08-10T09:00"))
                .isClean();
    }

    @ParameterizedTest
    @EnumSource
    void aChangeOnTheReadingDateLeavesThePeriodThatEndsThen(Guide guide) {
        Customer before = Customer.in(guide).billed(BillOption.DUAL);
        Customer after = before.rateReady();
        Document change = Enrollments.changeBillOption(after, LocalDate.parse("2026-02-04"));
        enroll(before);

        product.given(change, Enrollments.accept(change));

        product.given(
                Usages.monthly(before, Cycle.of("2026-01-05", "2026-02-04")),
                Usages.monthly(after, Cycle.of("2026-02-04", "2026-03-05")));
    }

    @ParameterizedTest
    @EnumSource
    void aBudgetPlanRunsFromStartToSettlement(Guide guide) {
        Customer customer = Customer.in(guide);
        Cycle february = FEBRUARY.using(1400);
        Cycle march = MARCH.using(700);
        enroll(customer);

        product.given(Usages.monthly(customer, JANUARY), Invoices.budget(customer, JANUARY, "90.00"));
        product.given(Usages.monthly(customer, february), Invoices.budget(customer, february, "90.00", JANUARY));
        BigDecimal actual = Stream.of(JANUARY, february, march)
                .map(cycle -> Invoices.total(customer, cycle))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        String settlement = actual.subtract(new BigDecimal("270.00")).toPlainString();
        product.given(
                Usages.monthly(customer, march),
                Invoices.plusCharge(
                        customer, Invoices.budget(customer, march, "90.00", JANUARY, february), "BUD002", settlement));

        product.abandon(Assignments.writeOff(customer, march, "270.00")).warns("assignment-balance");
        product.judge(Assignments.writeOff(customer, march, actual.toPlainString()))
                .isClean()
                .hasChecked("assignment-balance");
    }

    @ParameterizedTest
    @EnumSource
    void aFinalBillAPaymentAndAnAssignmentFollowADrop(Guide guide) {
        Customer customer = guide.choose(Customer.newYork().at(Party.EXAMPLE_NY_PAYGP), Customer.pennsylvania());
        Document drop = Enrollments.dropByUtility(customer, JANUARY.end());
        enroll(customer);

        product.given(
                drop,
                Enrollments.accept(drop),
                Usages.asFinal(Usages.monthly(customer, JANUARY)),
                Invoices.original(customer, JANUARY).with("BIG", 7, "FE"));
        product.given(
                Remittances.of(Remittances.payment(customer, JANUARY, guide.choose("64.00", "66.00"))),
                Assignments.writeOff(customer, JANUARY, "40.00"));

        product.judge(Usages.monthly(customer, FEBRUARY)).isRejected("supplier-of-record", "A84");
    }

    @ParameterizedTest
    @EnumSource
    void theCustomerSwitchesSuppliers(Guide guide) {
        Customer leaving = Customer.in(guide);
        Customer arriving = leaving.servedBy(Party.OTHER_SUPPLIER).rateReady();
        enroll(leaving);

        product.given(Enrollments.enrolled(arriving, FEBRUARY.start()))
                .given(Enrollments.dropByUtility(leaving, JANUARY.end()));
        product.given(Usages.asFinal(Usages.monthly(leaving, JANUARY)), Invoices.original(leaving, JANUARY));
        product.given(
                Usages.monthly(arriving, FEBRUARY),
                Invoices.original(arriving, FEBRUARY),
                Remittances.paying(leaving, JANUARY));

        product.judge(Invoices.original(leaving, FEBRUARY)).isRejected("supplier-of-record", "A84");
        product.judge(Usages.monthly(arriving, JANUARY)).isRejected("supplier-of-record", "A84");
    }

    @Test
    void oneCommodityIsDroppedAndTheOtherGoesOn() {
        Customer electric = Customer.newYork();
        Customer gas = electric.gas().rateReady();
        enroll(electric);
        enroll(gas);

        product.given(
                Enrollments.dropByUtility(gas, JANUARY.end()),
                Usages.monthly(electric, MARCH),
                Invoices.original(electric, MARCH));

        product.judge(Usages.monthly(gas, MARCH)).isRejected("supplier-of-record", "A84");
    }

    @ParameterizedTest
    @EnumSource
    void anEnrollmentMayAskForHistoryOnASecondLine(Guide guide) {
        Customer customer = Customer.in(guide);
        String[] history = {"LIN*L2*SH*EL*SH*HU", "ASI*7*029", "REF*12*" + customer.account()};
        String[] refused = {history[0], "ASI*U*029", "REF*7G*A13*NO HISTORY", history[2]};

        product.set("history=complete")
                .given(
                        Enrollments.request(customer).plus(history),
                        Enrollments.accept(customer).plus(refused));

        product.judge(Usages.monthly(customer, JANUARY)).isClean();
    }

    private void enroll(Customer customer) {
        product.set("history=complete").given(Enrollments.enrolled(customer));
    }
}

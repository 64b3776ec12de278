package org.billwright.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.ledger.accounts.ExceptionRow;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** January's invoice arrives on 3 February and its payment on the 24th. February's come on 3 and 24 March. */
class PaymentExceptionsTest {
    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer purchased = Customer.newYork();
    private final Customer passedOn = Customer.pennsylvania();

    @Test
    void theTermsOfAnInvoiceFollowThePaymentMethod() {
        billed(purchased, JANUARY);
        billed(passedOn, JANUARY);

        assertThat(queries.exceptions("2026-03-04")).isEmpty();
        assertThat(queries.exceptions("2026-03-05")).containsExactly("invoice-unpaid 104.00");
        assertThat(queries.exceptions("2026-03-19")).containsExactly("invoice-unpaid 104.00");
        assertThat(queries.exceptions("2026-03-20"))
                .containsExactlyInAnyOrder("invoice-unpaid 104.00", "invoice-unpaid 106.00");
        BigDecimal total = queries.report("2026-03-20", report -> report.amount(List.of()));
        assertThat(total).isEqualByComparingTo("210.00");
    }

    @Test
    void aDiscountIsNoShortPayment() {
        billed(purchased, JANUARY).given(Remittances.paying(purchased, JANUARY));

        assertThat(queries.exceptions("now")).isEmpty();
    }

    @Test
    void aCentShortIsOpenUntilItIsPaid() {
        billed(passedOn, JANUARY).given(paid(passedOn, JANUARY, "105.99"));
        product.given(paid(passedOn, JANUARY, "0.01").withId("THE-REST").sentAt("2026-04-01T09:00"));

        assertThat(queries.exceptions("2026-03-19")).isEmpty();
        assertThat(queries.exceptions("2026-03-20")).containsExactly("invoice-short-paid 0.01");
        assertThat(queries.exceptions("2026-04-01")).isEmpty();
    }

    @Test
    void aBudgetCustomersInstallmentIsNoShortPayment() {
        Terms budget = Terms.of(BillOption.BILL_READY, true, true);
        product.importRoster(
                passedOn.utility(), false, new RosterAccount(passedOn.account(), null, null, budget, null, null));
        product.given(
                Usages.monthly(passedOn, JANUARY),
                Invoices.original(passedOn, JANUARY),
                paid(passedOn, JANUARY, "90.00"));

        assertThat(queries.exceptions("now")).isEmpty();
    }

    @Test
    void aPaymentThatIsTakenBackLeavesTheInvoiceUnpaid() {
        billed(passedOn, JANUARY).given(Remittances.paying(passedOn, JANUARY));
        product.set("negative_remittance=negative");
        product.given(Remittances.of(Remittances.adjustment(passedOn, JANUARY, "-106.00", "IF"))
                .withId("BOUNCED"));

        assertThat(queries.exceptions("2026-04-01")).containsExactly("invoice-unpaid 106.00");
    }

    @Test
    void aPaymentGoesToTheInvoiceThatItNames() {
        billed(passedOn, JANUARY, FEBRUARY).given(Remittances.paying(passedOn, FEBRUARY));

        assertThat(queries.rows("now"))
                .extracting(ExceptionRow::reference)
                .containsExactly(Invoices.id(passedOn, JANUARY));
    }

    @Test
    void aPaymentThatNamesNothingGoesToTheOldestInvoice() {
        billed(passedOn, JANUARY, FEBRUARY)
                .given(Remittances.paying(passedOn, FEBRUARY).without("REF*6O"));

        assertThat(queries.rows("now"))
                .extracting(ExceptionRow::reference)
                .containsExactly(Invoices.id(passedOn, FEBRUARY));
    }

    @Test
    void aPaymentOfArrearsSettlesTheEarlierInvoiceToo() {
        billed(passedOn, JANUARY, FEBRUARY).given(paid(passedOn, FEBRUARY, "212.00"));

        assertThat(queries.exceptions("now")).isEmpty();
    }

    @Test
    void aBalanceThatIsHandedBackIsNoLongerTheUtilitysToRemit() {
        billed(passedOn, JANUARY).given(Assignments.writeOff(passedOn, JANUARY, "106.00"));

        assertThat(queries.exceptions("2026-04-06")).containsExactly("invoice-unpaid 106.00");
        assertThat(queries.exceptions("2026-04-07")).isEmpty();
    }

    @Test
    void aPaymentForNoInvoiceIsOpenUntilItIsTakenBack() {
        billed(passedOn, JANUARY).given(Remittances.paying(passedOn, JANUARY), paid(passedOn, FEBRUARY, "40.00"));
        product.set("negative_remittance=negative");
        product.given(Remittances.of(Remittances.adjustment(passedOn, FEBRUARY, "-40.00", "CS"))
                .withId("MISAPPLIED")
                .sentAt("2026-04-01T09:00"));

        assertThat(queries.exceptions("2026-03-25")).isEmpty();
        assertThat(queries.exceptions("2026-03-26")).containsExactly("payment-without-invoice 40.00");
        assertThat(queries.exceptions("2026-04-01")).isEmpty();
    }

    @Test
    void aPaymentForNoInvoiceHidesNoUnpaidOne() {
        billed(passedOn, JANUARY).given(Remittances.paying(passedOn, FEBRUARY));

        assertThat(queries.exceptions("now"))
                .containsExactlyInAnyOrder("invoice-unpaid 106.00", "payment-without-invoice 106.00");
    }

    @Test
    void aPaymentThatNamesNothingNeedsAnEarlierInvoice() {
        product.given(Enrollments.enrolled(passedOn))
                .given(Remittances.paying(passedOn, JANUARY).without("REF*6O"));

        assertThat(queries.exceptions("now")).containsExactly("payment-without-invoice 106.00");
    }

    @Test
    void aNewLedgerIsPaidForInvoicesThatItNeverSaw() {
        Customer other = purchased.numbered("0000000002");
        product.given(Invoices.original(other, JANUARY), Remittances.paying(other, JANUARY));
        product.given(Remittances.paying(purchased, JANUARY));

        assertThat(queries.exceptions("now")).isEmpty();
        assertThat(queries.notes("now")).anyMatch(note -> note.contains("older than the ledger"));

        product.given(Remittances.paying(purchased, FEBRUARY));
        assertThat(queries.exceptions("now")).containsExactly("payment-without-invoice 104.00");
    }

    @Test
    void aPaidInvoiceThatIsCancelledLeavesACreditUntilItIsRestated() {
        Customer customer = passedOn.rateReady();
        Cycle restated = JANUARY.restated(1000);
        billed(customer, JANUARY).given(Remittances.paying(customer, JANUARY));
        product.given(
                Usages.cancel(Usages.monthly(customer, JANUARY)).sentAt("2026-03-02T09:00"),
                Invoices.cancel(Invoices.original(customer, JANUARY)).sentAt("2026-03-02T10:00"),
                Usages.monthly(customer, restated).sentAt("2026-03-16T09:00"),
                Invoices.original(customer, restated).sentAt("2026-03-16T10:00"));

        assertThat(queries.exceptions("2026-03-03")).isEmpty();
        assertThat(queries.exceptions("2026-03-04")).containsExactly("payment-without-invoice 106.00");
        assertThat(queries.exceptions("now")).isEmpty();
    }

    @Test
    void aRowSetsTheDaysTheMinimumAndTheAgeAtWhichToStop() {
        billed(passedOn, JANUARY).given(paid(passedOn, JANUARY, "101.01"));
        Customer other = passedOn.numbered("0000000002");
        billed(other, JANUARY).given(paid(other, JANUARY, "101.00"));
        product.addRow(
                "exceptions",
                "exception=invoice-short-paid",
                "utility=example-pa",
                "report=yes",
                "days=25",
                "counted=calendar",
                "minimum=5",
                "drop_after=30");

        assertThat(queries.exceptions("2026-02-27")).isEmpty();
        assertThat(queries.exceptions("2026-02-28")).containsExactly("invoice-short-paid 5.00");
        assertThat(queries.exceptions("2026-03-05")).containsExactly("invoice-short-paid 5.00");
        assertThat(queries.exceptions("2026-03-06")).isEmpty();
    }

    @Test
    void aRowTurnsAnExceptionOffForAMarket() {
        billed(purchased, JANUARY);
        billed(passedOn, JANUARY);
        product.addRow(
                "exceptions", "exception=invoice-unpaid", "market=NY", "report=no", "days=0", "counted=calendar");

        assertThat(queries.exceptions("now")).containsExactly("invoice-unpaid 106.00");
    }

    private Product billed(Customer customer, Cycle... cycles) {
        product.given(Enrollments.enrolled(customer));
        for (Cycle cycle : cycles) {
            product.given(Usages.monthly(customer, cycle), Invoices.original(customer, cycle));
        }
        return product;
    }

    private static Document paid(Customer customer, Cycle cycle, String dollars) {
        return Remittances.of(Remittances.payment(customer, cycle, dollars));
    }
}

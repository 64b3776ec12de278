package org.billwright.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.util.List;
import org.billwright.accounts.AccountQueries;
import org.billwright.accounts.statement.StatementLine;
import org.billwright.facts.BillOption;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.ledger.accounts.ExceptionRow;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which payment settles which invoice, and the ways to take an invoice back. A month is 106.00, or 104.00 where it is bought. */
class SettlementTest {
    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer customer = Customer.pennsylvania();
    private final Customer bought = Customer.newYork();

    @BeforeEach
    void allowNegativeTotals() {
        product.set("negative_remittance=negative");
    }

    @Test
    void aStatementShowsTheUsageThatAnInvoiceBillsAndThePaymentsThatSettledIt() {
        Customer gas = Customer.newYork().at(Party.EXAMPLE_NY_PAYGP).gas();
        product.given(
                Usages.monthly(gas, JANUARY).replacing("*HH*", "*TD*"),
                Invoices.original(gas, JANUARY).replacing("*HH*", "*TD*"));
        product.given(
                paid(gas, JANUARY, "60.00").withId("T1"),
                paid(gas, JANUARY, "40.00").withId("T2").sentAt("2026-03-02T09:00"));

        assertThat(queries.statement(gas).lines().get(1).matching())
                .isEqualTo(
                        "Bills usage " + Usages.id(gas, JANUARY)
                                + ", 100 therms. Settled by remittance T1 of 2026-02-24, 60.00; remittance T2 of 2026-03-02, 40.00. 4.00 is open.");
    }

    @Test
    void aPaymentForAUsageWithTwoInvoicesCountsOnceAndPrefersTheOneOfItsAmount() {
        billed(customer, JANUARY)
                .given(Invoices.alone(customer, JANUARY, "LPC001", "1.56"), paid(customer, JANUARY, "1.56"));
        assertThat(queries.exceptions("now")).containsExactly("invoice-unpaid 106.00");

        product.given(paid(customer, JANUARY, "100.00").withId("T2").sentAt("2026-02-25T09:00"));
        assertThat(queries.exceptions("now")).containsExactly("invoice-short-paid 6.00");
    }

    @Test
    void aReturnedCheckThatNamesNothingReopensTheLatestInvoiceThatWasSettled() {
        billed(customer, JANUARY, FEBRUARY, MARCH)
                .given(Remittances.paying(customer, JANUARY), Remittances.paying(customer, FEBRUARY));
        product.given(returned(FEBRUARY).without("REF*6O"), Remittances.paying(customer, MARCH));

        assertThat(queries.rows("now"))
                .extracting(ExceptionRow::reference)
                .containsExactly(Invoices.id(customer, FEBRUARY));
    }

    @Test
    void aReturnedCheckReopensWhatItNamesAndTheNextPaymentSettlesThat() {
        billed(customer, JANUARY, FEBRUARY)
                .given(
                        Remittances.paying(customer, JANUARY),
                        Remittances.paying(customer, FEBRUARY),
                        returned(JANUARY).sentAt("2026-03-26T09:00"));
        assertThat(queries.rows("now"))
                .extracting(ExceptionRow::reference)
                .containsExactly(Invoices.id(customer, JANUARY));

        product.given(paid(customer, JANUARY, "106.00")
                .withId("AGAIN")
                .with("BPR", 16, "20260401")
                .sentAt("2026-04-01T09:00"));
        assertThat(queries.statement(customer).lines())
                .filteredOn(line -> Invoices.id(customer, JANUARY).equals(line.reference()))
                .flatMap(StatementLine::settledBy)
                .extracting(StatementLine.SettledBy::reference)
                .containsExactly("AGAIN");
    }

    @Test
    void moreTakenBackThanWasPaidIsOwed() {
        billed(customer, JANUARY).given(returned(JANUARY));

        assertThat(queries.exceptions("now")).containsExactly("invoice-unpaid 106.00", "invoice-unpaid 106.00");
    }

    @Test
    void aSecondPaymentIsOverpaidAfterTwoBusinessDays() {
        billed(customer, JANUARY).given(Remittances.paying(customer, JANUARY));
        product.judge(paid(customer, JANUARY, "30.00").withId("T2").sentAt("2026-02-25T09:00"))
                .warns("overpayment");

        assertThat(queries.exceptions("2026-02-26")).isEmpty();
        assertThat(queries.exceptions("2026-02-27")).containsExactly("overpaid 30.00");
    }

    @Test
    void aCreditInvoiceIsListedUntilTheNextBillTakesItUp() {
        billed(customer, JANUARY)
                .given(
                        Remittances.paying(customer, JANUARY),
                        Invoices.alone(customer, JANUARY, "CRE001", "-20.00").sentAt("2026-02-03T15:00"));
        assertThat(queries.exceptions("2026-02-27")).containsExactly("overpaid 20.00");

        product.given(
                Usages.monthly(customer, FEBRUARY),
                Invoices.original(customer, FEBRUARY),
                paid(customer, FEBRUARY, "86.00"));
        assertThat(queries.exceptions("now")).isEmpty();
    }

    @Test
    void whereGrossAndDiscountDoNotGiveTheNetTheNetIsWhatWasPaid() {
        billed(bought, JANUARY)
                .judge(Remittances.paying(bought, JANUARY).replacing("102.96", "10.30"))
                .warns("discount-arithmetic");

        assertThat(queries.exceptions("now")).containsExactly("invoice-short-paid 92.66");
    }

    @Test
    void anAdjustmentTakesBackTheDiscountToo() {
        Document undone = Remittances.paying(bought, JANUARY)
                .withId("T2")
                .with("BPR", 2, "-102.96")
                .with("RMR", "RMR*12*" + bought.account() + "*AJ*-102.96*-104.00*1.04*26*-102.96");
        billed(bought, JANUARY).given(Remittances.paying(bought, JANUARY), undone);

        assertThat(queries.exceptions("now")).containsExactly("invoice-unpaid 104.00");
    }

    @ParameterizedTest(name = "cancelled {0}, credit of {1}")
    @CsvSource({"false, ", "true, ", "false, -104.00", "false, -100.00", "true, -104.00"})
    void anInvoiceIsTakenBackOnce(boolean cancelled, String credit) {
        Cycle restated = JANUARY.restated(2000);
        Document rebill = Invoices.original(bought, restated);
        billed(bought, JANUARY).given(Usages.cancel(Usages.monthly(bought, JANUARY)));
        if (cancelled) {
            product.given(Invoices.cancel(Invoices.original(bought, JANUARY)));
        }
        product.given(
                Usages.monthly(bought, restated),
                credit == null ? rebill : Invoices.plusCharge(bought, rebill, "ADJ002", credit));

        // The rebill is 202.80. A credit of the charges alone leaves the first invoice's tax.
        assertThat(queries.statement(bought).balance())
                .isEqualByComparingTo("-100.00".equals(credit) ? "206.80" : "202.80");
        assertThat(queries.exceptions("2026-03-01")).isEmpty();
    }

    /** January is 104.00, and its rebill 202.80 less that. February's usage is cancelled too, with no rebill yet. */
    @ParameterizedTest
    @ValueSource(ints = {500, 1000})
    void aCreditThatIsForOneInvoiceDoesNotKeepAnotherFromRetiring(int february) {
        Cycle other = FEBRUARY.using(february);
        Cycle restated = new Cycle(JANUARY.start(), JANUARY.end(), 2000, 5);
        billed(bought, JANUARY, other)
                .given(
                        Usages.cancel(Usages.monthly(bought, JANUARY)),
                        Usages.cancel(Usages.monthly(bought, other)),
                        Usages.monthly(bought, restated),
                        Invoices.plusCharge(bought, Invoices.original(bought, restated), "ADJ010", "-104.00"));

        assertThat(queries.statement(bought).balance()).isEqualByComparingTo("202.80");
    }

    @Test
    void norDoesACreditForAnInvoiceThatIsOlderThanTheLedger() {
        Cycle february = FEBRUARY.using(500);
        Cycle restated = new Cycle(JANUARY.start(), JANUARY.end(), 2000, 5);
        product.given(
                        Usages.monthly(bought, february),
                        Invoices.original(bought, february),
                        Usages.cancel(Usages.monthly(bought, february)))
                .given(
                        Usages.cancel(Usages.monthly(bought, JANUARY)).sentAt("2026-03-06T09:00"),
                        Usages.monthly(bought, restated),
                        Invoices.plusCharge(bought, Invoices.original(bought, restated), "ADJ010", "-104.00"));

        assertThat(queries.statement(bought).balance()).isEqualByComparingTo("98.80");
    }

    @Test
    void aBillReadyInvoiceRetiresWithUsageThatTheLedgerNeverHad() {
        product.given(Invoices.original(bought, JANUARY), Usages.cancel(Usages.monthly(bought, JANUARY)));

        assertThat(queries.statement(bought).balance()).isZero();
    }

    @Test
    void aCancelOfAnInvoiceOlderThanTheLedgerTakesOffItsOwnAmountOnceAndIsNoException() {
        Customer rateReady = bought.rateReady();
        Document cancel = Invoices.cancel(Invoices.original(rateReady, JANUARY));
        product.given(
                cancel,
                cancel.withId("AGAIN"),
                Invoices.original(rateReady, JANUARY.restated(1000)),
                Remittances.paying(rateReady, JANUARY.restated(1000)));

        assertThat(queries.statement(rateReady).balance()).isEqualByComparingTo("-104.00");
        assertThat(queries.exceptions("now")).isEmpty();
        assertThat(queries.notes("now")).anyMatch(note -> note.contains("older than the ledger"));
    }

    @Test
    void anAccountsOwnPaymentsGiveItsTerms() {
        billed(bought, JANUARY, FEBRUARY).judge(paid(bought, JANUARY, "104.00")).warns("payment-method");

        // February's invoice came on 3 March. A purchase would be due in 30 days.
        assertThat(queries.exceptions("2026-04-16")).isEmpty();
        assertThat(queries.exceptions("2026-04-17")).containsExactly("invoice-unpaid 104.00");
        product.judge(paid(bought, FEBRUARY, "104.00")).isClean();
    }

    @Test
    void aBudgetInstallmentIsDueInFull() {
        Terms budget = Terms.of(BillOption.BILL_READY, true, true);
        product.importRoster(
                customer.utility(), false, new RosterAccount(customer.account(), null, null, budget, null, null));
        product.given(
                Usages.monthly(customer, JANUARY),
                Invoices.budget(customer, JANUARY, "90.00"),
                paid(customer, JANUARY, "80.00"));

        assertThat(queries.exceptions("now")).containsExactly("invoice-short-paid 10.00");
    }

    @Test
    void theDollarsOfAHeldInvoiceAreCountedOnce() {
        billed(bought, JANUARY).given(Remittances.paying(bought, JANUARY));
        product.judge(Invoices.original(bought, JANUARY).withId("SECOND")).isHeld("double-billing", "A13");

        assertThat(queries.exceptions("2026-02-27"))
                .containsExactlyInAnyOrder("hold-undecided 104.00", "billing-error");
        assertThat(queries.exceptions("now"))
                .containsExactlyInAnyOrder("hold-undecided", "billing-error", "invoice-unpaid 104.00");
    }

    @Test
    void theDollarsOfARejectedRemittanceAreCountedOnce() {
        Customer other = customer.numbered("0000000002");
        billed(customer, JANUARY)
                .judge(Remittances.of(
                                Remittances.settlement(customer, JANUARY), Remittances.payment(other, JANUARY, "10.00"))
                        .with("BPR", 2, "117.00"));

        assertThat(queries.exceptions("2026-03-10")).containsExactly("reject-uncorrected 117.00");
        assertThat(queries.exceptions("now"))
                .containsExactlyInAnyOrder("reject-uncorrected 11.00", "invoice-unpaid 106.00");
    }

    @Test
    void theDollarsOfAPaidInvoiceThatWasReversedAreCountedOnce() {
        billed(customer, JANUARY)
                .given(
                        Remittances.paying(customer, JANUARY),
                        Invoices.reversal(Invoices.original(customer, JANUARY)).sentAt("2026-03-02T09:00"));

        assertThat(queries.exceptions("now"))
                .containsExactlyInAnyOrder("payment-without-invoice 106.00", "usage-unbilled");
    }

    @Test
    void aDisputedInvoiceIsListedAtOnceInPlaceOfBeingUnpaidUntilItIsPaid() {
        billed(customer, JANUARY).given(Advices.reject(customer, Invoices.original(customer, JANUARY), "DIS"));
        product.given(Remittances.paying(customer, JANUARY).sentAt("2026-06-01T09:00"));

        assertThat(queries.exceptions("2026-02-03")).containsExactly("invoice-disputed 106.00");
        assertThat(queries.exceptions("2026-05-31")).containsExactly("invoice-disputed 106.00");
        assertThat(queries.exceptions("2026-06-01")).isEmpty();
    }

    @Test
    void aDisputeOfAnInvoiceThatTheLedgerLacksIsListedToo() {
        product.given(
                Usages.monthly(customer, FEBRUARY),
                Advices.reject(customer, Invoices.original(customer, JANUARY), "DIS")
                        .sentAt("2026-03-02T10:00"));

        assertThat(queries.exceptions("2026-03-02")).containsExactly("invoice-disputed");
    }

    private Product billed(Customer who, Cycle... cycles) {
        product.given(Enrollments.enrolled(who));
        List.of(cycles).forEach(cycle -> product.given(Usages.monthly(who, cycle), Invoices.original(who, cycle)));
        return product;
    }

    private Document returned(Cycle cycle) {
        return Remittances.of(Remittances.adjustment(customer, cycle, "-106.00", "IF"))
                .withId("RETURNED")
                .sentAt(cycle.paymentDay().plusDays(1).atTime(9, 0));
    }

    private static Document paid(Customer who, Cycle cycle, String dollars) {
        return Remittances.of(Remittances.payment(who, cycle, dollars));
    }
}

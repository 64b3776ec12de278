package org.billwright.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.facts.BillOption;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** January's usage arrives on Monday 2 February at 09:00, and its invoice a day later. */
class UsageExceptionsTest {
    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer billReady = Customer.newYork();
    private final Customer rateReady = billReady.rateReady();

    @Test
    void aWindowOfTwoBusinessDaysClosesIsMissedAndLeavesUsageUnbilled() {
        used(billReady);

        assertThat(queries.exceptions("2026-02-02")).isEmpty();
        assertThat(queries.exceptions("2026-02-03T08:00")).containsExactly("bill-window-closing");
        assertThat(queries.exceptions("2026-02-04")).containsExactly("bill-window-closing");
        assertThat(queries.exceptions("2026-02-05T00:01")).containsExactly("bill-window-missed");
        assertThat(queries.exceptions("2026-02-11")).containsExactly("bill-window-missed");
        assertThat(queries.exceptions("2026-02-12")).containsExactly("usage-unbilled");
    }

    @Test
    void aWindowThatTheUsageStatesClosesAtItsHour() {
        used(Customer.pennsylvania());

        assertThat(queries.exceptions("2026-02-03")).isEmpty();
        assertThat(queries.exceptions("2026-02-05T17:00")).containsExactly("bill-window-closing");
        assertThat(queries.exceptions("2026-02-05T17:01")).containsExactly("bill-window-missed");
    }

    @Test
    void anInvoiceEndsTheWatchButNotForAnEarlierMoment() {
        used(billReady).given(Invoices.original(billReady, JANUARY));

        assertThat(queries.exceptions("2026-02-03T08:59")).containsExactly("bill-window-closing");
        assertThat(queries.exceptions("2026-02-03T09:00")).isEmpty();
        assertThat(queries.exceptions("2026-02-20")).isEmpty();
    }

    @Test
    void anInterimNoticeHasAWindowUntilUsageFollowsAndIsNeverUnbilled() {
        product.given(Enrollments.enrolled(billReady)).given(Usages.interimNotice(billReady, JANUARY));
        product.given(Usages.monthly(billReady, FEBRUARY));

        assertThat(queries.exceptions("2026-02-27")).containsExactly("bill-window-missed");
        assertThat(queries.exceptions("2026-03-02")).isEmpty();
    }

    @Test
    void rateReadyUsageHasNoWindowAndIsTheUtilitysToBill() {
        used(rateReady);

        assertThat(queries.exceptions("2026-02-11")).isEmpty();
        assertThat(queries.rows("2026-02-20")).singleElement().satisfies(row -> {
            assertThat(row.account()).isEqualTo(rateReady.account());
            assertThat(row.age()).isEqualTo(18);
            assertThat(row.message()).startsWith("The utility has sent no invoice");
        });
    }

    @Test
    void dualBilledCancelledAndHistoricalUsageAwaitNoInvoice() {
        Customer other = billReady.numbered("0000000002");
        used(billReady.billed(BillOption.DUAL));
        used(other).given(Usages.cancel(Usages.monthly(other, JANUARY)), Usages.history(other));

        assertThat(queries.exceptions("2026-06-01")).isEmpty();
    }

    @Test
    void theAccountGivesTheBillOptionThatTheUsageLeavesOut() {
        product.given(Enrollments.enrolled(rateReady));
        product.judge(Usages.monthly(rateReady, JANUARY).without("REF*BLT", "REF*PC"));

        assertThat(queries.exceptions("2026-02-20")).containsExactly("usage-unbilled");
    }

    @Test
    void soDoesAnEarlierInvoice() {
        product.given(Invoices.original(rateReady, JANUARY), Remittances.paying(rateReady, JANUARY));
        product.judge(Usages.monthly(rateReady, FEBRUARY).without("REF*BLT", "REF*PC"));

        assertThat(queries.exceptions("2026-03-20")).containsExactly("usage-unbilled");
    }

    @Test
    void usageWhoseBillOptionNothingGivesIsOnlyNoted() {
        product.judge(Usages.monthly(rateReady, JANUARY).without("REF*BLT", "REF*PC"));

        assertThat(queries.exceptions("2026-02-20")).isEmpty();
        assertThat(queries.notes("2026-02-20")).anyMatch(note -> note.contains("the bill option is not known"));
    }

    @Test
    void aReversedInvoiceLeavesItsUsageUnbilledUntilTheReissue() {
        Customer customer = Customer.pennsylvania();
        Document invoice = Invoices.original(customer, JANUARY);
        used(customer)
                .given(
                        invoice,
                        Invoices.reversal(invoice),
                        Invoices.reissue(invoice).sentAt("2026-02-20T09:00"));

        assertThat(queries.exceptions("2026-02-12")).isEmpty();
        assertThat(queries.exceptions("2026-02-13")).containsExactly("usage-unbilled 106.00");
        assertThat(queries.exceptions("2026-02-20")).isEmpty();
    }

    @Test
    void aLateInvoiceThatIsHeldWaitsForTheNextBill() {
        used(billReady).set("late_invoice=hold");
        product.judge(Invoices.original(billReady, JANUARY).sentAt("2026-02-09T09:00"))
                .isHeld("bill-window", "OBW");
        product.given(Usages.monthly(billReady, FEBRUARY));

        assertThat(queries.exceptions("2026-02-27")).containsExactly("bill-window-missed 104.00");
        assertThat(queries.exceptions("2026-03-02")).isEmpty();
    }

    @Test
    void aRateReadyInvoiceMustFollowItsUsageInFiveBusinessDays() {
        Document invoice = Invoices.original(rateReady, JANUARY);
        used(rateReady)
                .given(
                        invoice,
                        Usages.cancel(Usages.monthly(rateReady, JANUARY)).sentAt("2026-02-10T09:00"));
        product.given(Invoices.cancel(invoice).sentAt("2026-03-20T09:00"));

        // 16 February is a holiday.
        assertThat(queries.exceptions("2026-02-17")).isEmpty();
        assertThat(queries.exceptions("2026-02-18")).containsExactly("cancelled-usage-billed 104.00");
        assertThat(queries.exceptions("2026-03-19")).containsExactly("cancelled-usage-billed 104.00");
        assertThat(queries.exceptions("2026-03-20")).isEmpty();
    }

    @Test
    void aBillReadyInvoiceOutlivesItsUsageOnlyWhereItMustBeCancelled() {
        used(billReady).given(Invoices.original(billReady, JANUARY), Usages.cancel(Usages.monthly(billReady, JANUARY)));

        assertThat(queries.exceptions("2026-03-20")).isEmpty();
        product.set("cancel_rebill=cancel-then-restate");
        assertThat(queries.exceptions("2026-03-20")).containsExactly("cancelled-usage-billed 104.00");
    }

    private Product used(Customer customer) {
        return product.given(Enrollments.enrolled(customer)).given(Usages.monthly(customer, JANUARY));
    }
}

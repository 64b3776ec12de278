package org.billwright.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.time.LocalDate;
import java.util.List;
import org.billwright.accounts.AccountQueries;
import org.billwright.facts.BillOption;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.facts.Verdict;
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
import org.billwright.tables.exceptions.ExceptionKind;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each day of service has usage, each usage is billed in full exactly once, and each request is answered, or that is listed. */
class CoverageTest {
    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer customer = Customer.newYork().rateReady();
    private final Document usage = Usages.monthly(customer, JANUARY);
    private final Document invoice = Invoices.original(customer, JANUARY);

    @Test
    void aMonthThatLaterUsagePassesOverIsMissingAndIsEstimatedByTheDay() {
        settled(JANUARY, MARCH);

        ExceptionRow gap = missing("2026-04-01").get(0);
        assertThat(gap.message()).contains("2026-01-31 to 2026-03-01");
        assertThat(gap.amount()).isNull();
        // 208.00 for 60 days, times 29.
        assertThat(gap.estimate()).isEqualByComparingTo("100.53");
        assertThat(missing("2026-03-20")).extracting(ExceptionRow::id).containsExactly(gap.id());
    }

    @Test
    void theFirstMonthIsMissingAlsoWhereAnUndatedRosterListsTheAccount() {
        product.importRoster(
                customer.utility(),
                false,
                new RosterAccount(customer.account(), null, customer.supplier().duns(), Terms.UNKNOWN, null, null));
        settled(FEBRUARY);

        assertThat(missing("2026-03-20"))
                .singleElement()
                .satisfies(row -> assertThat(row.message()).contains("2026-01-01 to 2026-02-01"));
    }

    @Test
    void usageIsMissingAfter45DaysWithNone() {
        settled(JANUARY);

        assertThat(missing("2026-03-16")).isEmpty();
        assertThat(missing("2026-03-17"))
                .singleElement()
                .satisfies(row -> assertThat(row.message()).contains("since 2026-01-31"));
    }

    @ParameterizedTest
    @CsvSource({"2026-01-31, false", "2026-02-04, false", "2026-02-28, true"})
    void aServiceThatHasEndedNeedsUsageToItsEnd(LocalDate end, boolean listed) {
        settled(JANUARY).given(Enrollments.dropByUtility(customer, end));

        assertThat(missing("now"))
                .hasSize(listed ? 1 : 0)
                .allMatch(row -> row.message().contains("the end of service"));
    }

    @Test
    void noUsageIsExpectedAfterTheFinalOneOrOnceAnotherSupplierHasTakenOver() {
        Customer switched = customer.numbered("0000000002");
        product.given(Enrollments.enrolled(customer)).given(Usages.asFinal(usage));
        product.given(Enrollments.enrolled(switched)).given(Usages.monthly(switched, JANUARY));
        product.given(Enrollments.enrolled(switched.servedBy(Party.OTHER_SUPPLIER), FEBRUARY.start()));

        assertThat(missing("now")).isEmpty();
    }

    @Test
    void cancelledUsageIsMissingAfterTenDaysUntilItIsRestated() {
        settled(JANUARY, FEBRUARY).given(Usages.cancel(usage).sentAt("2026-03-03T09:00"));
        product.given(Usages.monthly(customer, JANUARY.restated(900)).sentAt("2026-03-20T09:00"));

        assertThat(missing("2026-03-12")).isEmpty();
        assertThat(missing("2026-03-13"))
                .singleElement()
                .satisfies(row -> assertThat(row.message()).contains("has not been restated"));
        assertThat(missing("2026-03-20")).isEmpty();
    }

    @Test
    void anAccountThatNeverHasUsageIsListedWhereOthersHaveTheirs() {
        Customer silent = customer.numbered("0000000002");
        product.given(Enrollments.enrolled(silent));
        product.importRoster(
                customer.utility(),
                false,
                new RosterAccount(
                        "0000000003", null, customer.supplier().duns(), Terms.UNKNOWN, LocalDate.of(2020, 1, 1), null),
                new RosterAccount("0000000004", null, customer.supplier().duns(), Terms.UNKNOWN, null, null));
        assertThat(missing("2026-03-01")).isEmpty();
        assertThat(queries.notes("2026-03-01")).anyMatch(note -> note.contains("no usage from the utility"));

        settled(JANUARY);

        assertThat(missing("2026-03-01"))
                .extracting(ExceptionRow::account)
                .containsExactlyInAnyOrder("0000000002", "0000000003");
    }

    @Test
    void rejectedUsageIsListedForItsRejectAlone() {
        settled(JANUARY, MARCH)
                .judge(Usages.monthly(customer.billed(BillOption.DUAL), FEBRUARY))
                .isRejected("bill-presenter", "FRF");

        assertThat(queries.allRows("2026-04-02"))
                .extracting(ExceptionRow::exception)
                .containsExactly(ExceptionKind.REJECT_UNCORRECTED);
    }

    @Test
    void aRowTunesMissingUsageOrTurnsItOff() {
        settled(JANUARY, MARCH);
        product.addRow(
                "exceptions",
                "exception=usage-missing",
                "case=gap",
                "market=NY",
                "report=yes",
                "days=40",
                "counted=calendar");
        assertThat(missing("2026-04-09")).isEmpty();
        assertThat(missing("2026-04-10")).hasSize(1);

        product.addRow(
                "exceptions",
                "exception=usage-missing",
                "utility=example-ny",
                "report=no",
                "days=0",
                "counted=calendar");
        assertThat(missing("now")).isEmpty();
    }

    @Test
    void neitherAFeeNorADayOfOverlapBillsUsageWhichIsEstimatedAtTheAccountsPrice() {
        product.given(usage).judge(invoice.with("DTM*151", 2, "20260202")).warns("invoice-period");
        product.given(
                Usages.monthly(customer, FEBRUARY.using(3000)), Invoices.alone(customer, FEBRUARY, "LPC001", "1.56"));

        assertThat(of(ExceptionKind.USAGE_UNBILLED, "2026-03-20"))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.reference()).isEqualTo(Usages.id(customer, FEBRUARY));
                    assertThat(row.amount()).isNull();
                    assertThat(row.estimate()).isEqualByComparingTo("312.00");
                });
    }

    @Test
    void aCustomerChargeBillsAVacantMonthAndAnInvoiceThatCitesNothingBillsItsPeriod() {
        product.given(Usages.monthly(customer, JANUARY.using(0)), Invoices.alone(customer, JANUARY, "BAS001", "5.00"));
        product.given(Usages.monthly(customer, FEBRUARY))
                .judge(Invoices.original(customer, FEBRUARY).with("BIG", 5, "NOT-LOADED"));

        assertThat(of(ExceptionKind.USAGE_UNBILLED, "now")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2000, ''", "1500, billing-error", "1000, usage-unbilled"})
    void oneInvoiceMayCatchUpOnTwoMonths(int billed, String listed) {
        product.given(usage, Usages.monthly(customer, FEBRUARY));
        product.judge(Invoices.original(customer, FEBRUARY.using(billed)).with("DTM*150", 2, "20260101"));

        assertThat(queries.rows("2026-03-20"))
                .map(row -> row.exception().label())
                .containsExactlyElementsOf(listed.isEmpty() ? List.of() : List.of(listed));
    }

    @Test
    void anInterimNoticesInvoiceDoesNotBillTheUsageThatFollows() {
        Customer billReady = Customer.newYork();
        product.given(
                Usages.interimNotice(billReady, JANUARY),
                Invoices.original(billReady, JANUARY),
                Usages.monthly(billReady, JANUARY.restated(1000)));

        assertThat(of(ExceptionKind.USAGE_UNBILLED, "now")).hasSize(1);
    }

    @Test
    void aWrongQuantityIsABillingErrorOnceTheUsageHasComeUnlessItsCheckIsOff() {
        product.given(Invoices.original(customer, JANUARY.using(100)), usage.sentAt("2026-02-05T09:00"));

        assertThat(queries.exceptions("2026-02-04")).isEmpty();
        assertThat(of(ExceptionKind.BILLING_ERROR, "2026-02-05"))
                .singleElement()
                .satisfies(row -> assertThat(row.message()).contains("100 kWh", "1,000 kWh"));
        product.addRow("acceptance", "check=billed-quantity", "utility=example-ny", "outcome=off");
        assertThat(queries.exceptions("2026-02-05")).isEmpty();
    }

    @Test
    void twoInvoicesThatShareTheUsageOutAreNoError() {
        Customer billReady = Customer.newYork();
        Document half = Invoices.original(billReady, JANUARY.using(500));
        product.given(Usages.monthly(billReady, JANUARY)).judge(half).warns("billed-quantity");
        assertThat(product.judge(half.withId("THE-REST")).verdict()).isEqualTo(Verdict.ACCEPTED);

        assertThat(queries.exceptions("2026-02-27")).isEmpty();
    }

    @Test
    void aWrongTaxIsABillingErrorUntilItsInvoiceIsCancelled() {
        Document wrong = invoice.with("TXI", 2, "5.00").with("TDS", 1, "10500");
        product.given(usage).judge(wrong).warns("tax-arithmetic");
        product.judge(Invoices.cancel(wrong));

        assertThat(queries.exceptions("2026-02-03")).containsExactly("billing-error 105.00");
        assertThat(queries.exceptions("2026-02-05")).isEmpty();
    }

    @Test
    void realUsageThatIsBilledAtNothingIsABillingError() {
        String energy = Invoices.energyCharge(customer);
        product.given(
                usage,
                invoice.without("TXI").with(energy, energy + "*0***0*KH*1000").with("TDS", 1, "500"));

        assertThat(queries.exceptions("2026-02-03")).containsExactly("billing-error 5.00");
    }

    @Test
    void usageUnderTheIdOfAnotherAccountsIsStillToBeCorrected() {
        settled(JANUARY)
                .judge(Usages.monthly(customer.numbered("0000000002"), JANUARY).withId(usage.id()))
                .isRejected("duplicate", "ABN");

        assertThat(queries.rows("2026-02-27")).extracting(ExceptionRow::account).containsExactly("0000000002");
    }

    @Test
    void aSuppliersRequestIsUnansweredFromItsThirdBusinessDayAndAUtilitysNever() {
        Document request = Enrollments.dropBySupplier(customer, FEBRUARY.end()).sentAt("2026-02-09T09:00");
        settled(JANUARY)
                .given(request, Enrollments.acceptDrop(customer, FEBRUARY.end()).sentAt("2026-02-20T09:00"));
        product.given(Enrollments.dropByUtility(customer.numbered("0000000002"), JANUARY.end()));

        assertThat(queries.exceptions("2026-02-11")).isEmpty();
        assertThat(queries.exceptions("2026-02-12")).containsExactly("enrollment-unanswered");
        assertThat(queries.exceptions("2026-02-20")).isEmpty();
    }

    @Test
    void anOrdinaryYearOfGasDrawsNoWarningAndLeavesNothingOpen() {
        Customer gas = customer.gas();
        // Tenths of a ccf: a short first bill in July, a vacant October, and a winter thirty times the summer.
        int[] use = {20, 120, 200, 0, 1900, 3100, 3600, 3200, 2100, 900, 300, 130};
        product.given(Enrollments.enrolled(gas, LocalDate.of(2025, 7, 27)));
        for (int month = 0; month < use.length; month++) {
            Cycle cycle =
                    (month == 0 ? Cycle.of("2025-07-27", "2025-07-31") : Cycle.month(month - 5)).using(use[month]);
            product.given(Usages.monthly(gas, cycle), Invoices.original(gas, cycle), Remittances.paying(gas, cycle));
        }

        assertThat(queries.allRows("2026-08-01")).isEmpty();
    }

    private Product settled(Cycle... cycles) {
        product.given(Enrollments.enrolled(customer));
        List.of(cycles)
                .forEach(cycle -> product.given(
                        Usages.monthly(customer, cycle),
                        Invoices.original(customer, cycle),
                        Remittances.paying(customer, cycle)));
        return product;
    }

    private List<ExceptionRow> missing(String asOf) {
        return of(ExceptionKind.USAGE_MISSING, asOf);
    }

    private List<ExceptionRow> of(ExceptionKind kind, String asOf) {
        return queries.allRows(asOf).stream()
                .filter(row -> row.exception() == kind)
                .toList();
    }
}

package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.facts.Verdict;
import org.billwright.kit.Advices;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.TransactionAssert;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mistakes and their corrections, each told over several files with the whole history known. */
class CorrectionStoriesTest {
    @AutoClose
    private final Product product = Product.open();

    @ParameterizedTest
    @EnumSource
    void rateReadyCancelsAndRestatesThreePeriods(Guide guide) {
        Customer customer = Customer.in(guide).rateReady();
        List<Cycle> cycles = List.of(JANUARY, FEBRUARY, MARCH);
        bill(customer, cycles);

        cycles.forEach(cycle ->
                product.given(Usages.cancel(Usages.monthly(customer, cycle)).sentAt("2026-04-13T09:00")));
        cycles.forEach(cycle -> product.given(
                Invoices.cancel(Invoices.original(customer, cycle)).sentAt("2026-04-13T10:00")));
        cycles.forEach(cycle ->
                product.given(Usages.monthly(customer, cycle.restated(900)).sentAt("2026-04-13T11:00")));
        cycles.forEach(cycle ->
                product.given(Invoices.original(customer, cycle.restated(900)).sentAt("2026-04-13T12:00")));

        product.judge(Invoices.original(customer, FEBRUARY).withId("STALE")).isRejected("usage-reference", "CRI");
    }

    @ParameterizedTest
    @EnumSource
    void billReadyRestatesTwoPeriodsAsOne(Guide guide) {
        Customer customer = Customer.in(guide);
        Cycle both = Cycle.of("2026-01-01", "2026-02-28").restated(1800);
        bill(customer, List.of(JANUARY, FEBRUARY));

        product.given(
                Usages.cancel(Usages.monthly(customer, JANUARY)).sentAt("2026-03-05T09:00"),
                Usages.cancel(Usages.monthly(customer, FEBRUARY)));
        product.given(Usages.monthly(customer, both), Invoices.original(customer, both));

        assertOwed(customer, both, Invoices.total(customer, both));
    }

    @Test
    void aRestatementNeedsACancelForEveryPeriodItCovers() {
        Customer customer = Customer.pennsylvania();
        bill(customer, List.of(JANUARY, FEBRUARY));
        product.given(Usages.cancel(Usages.monthly(customer, FEBRUARY)));

        TransactionAssert result = product.judge(
                Usages.monthly(customer, Cycle.of("2026-01-01", "2026-02-28").restated(1800)));

        assertThat(result.isRejected("usage-overlap", "ABO").fault().message()).contains(Usages.id(customer, JANUARY));
    }

    @Test
    void aRebillThatCreditsTheOldInvoiceDoesNotRetireItTwice() {
        Customer customer = Customer.newYork();
        Cycle restated = JANUARY.restated(1500);
        bill(customer, List.of(JANUARY));

        product.given(Usages.cancel(Usages.monthly(customer, JANUARY)), Usages.monthly(customer, restated));
        product.given(Invoices.plusCharge(customer, Invoices.original(customer, restated), "ADJ010", "-104.00"));

        assertOwed(customer, restated, Invoices.total(customer, restated));
    }

    @Test
    void aCreditForALaterPeriodLeavesAnEarlierInvoiceRetired() {
        Customer customer = Customer.newYork();
        Cycle january = JANUARY.restated(900);
        Cycle march = MARCH.restated(1500);
        bill(customer, List.of(JANUARY));
        product.given(
                Usages.cancel(Usages.monthly(customer, JANUARY)),
                Usages.monthly(customer, january),
                Invoices.original(customer, january));
        product.given(Usages.monthly(customer, MARCH), Invoices.original(customer, MARCH));

        product.given(Usages.cancel(Usages.monthly(customer, MARCH)), Usages.monthly(customer, march));
        product.given(Invoices.plusCharge(customer, Invoices.original(customer, march), "ADJ010", "-104.00"));

        assertOwed(customer, march, Invoices.total(customer, january).add(Invoices.total(customer, march)));
    }

    @Test
    void aReversalAndAReissueReplaceTheCharges() {
        Customer customer = Customer.pennsylvania();
        Document invoice = Invoices.original(customer, JANUARY);
        Document reissue = Invoices.reissue(Invoices.plusCharge(customer, invoice, "ADJ002", "-15.00"));
        bill(customer, List.of(JANUARY));

        product.judge(reissue).isRejected("reissue-order", "ABO");
        product.receive(EdiFile.of(Invoices.reversal(invoice), reissue)).isClean();

        product.judge(Invoices.reversal(invoice).withId("AGAIN")).isRejected("invoice-cancel", "CRI");
        assertOwed(customer, JANUARY, new BigDecimal("91.00"));
    }

    @ParameterizedTest
    @EnumSource
    void aCancelThatComesFirstAppliesWhenItsOriginalArrives(Guide guide) {
        Customer customer = Customer.in(guide).rateReady();
        Document usage = Usages.monthly(customer, JANUARY);
        Document invoice = Invoices.original(customer, JANUARY);
        Cycle restated = JANUARY.restated(900);

        product.given(Invoices.cancel(invoice), Usages.cancel(usage), usage, invoice);

        product.given(Usages.monthly(customer, restated), Invoices.original(customer, restated));
        product.judge(Usages.cancel(usage).withId("AGAIN")).isRejected("usage-cancel", "CRI");
    }

    @ParameterizedTest
    @EnumSource
    void aPartnersRejectMakesRoomForTheCorrectedResend(Guide guide) {
        Customer customer = Customer.in(guide);
        Document invoice = Invoices.original(customer, JANUARY);
        bill(customer, List.of(JANUARY));

        product.given(Advices.reject(customer, invoice, "A13"));
        product.given(Invoices.plusCharge(customer, invoice, "ADJ002", "1.00").sentAt("2026-02-03T15:00"));

        product.judge(invoice.sentAt("2026-02-03T16:00")).isRejected("duplicate", "ABN");
        assertOwed(customer, JANUARY, Invoices.total(customer, JANUARY).add(BigDecimal.ONE));
    }

    @ParameterizedTest
    @EnumSource
    void aPartnersRejectOfUsageFreesItsPeriod(Guide guide) {
        Customer customer = Customer.in(guide);
        Document usage = Usages.monthly(customer, JANUARY);

        product.given(usage, Advices.reject(customer, usage, "A13"));

        product.judge(Usages.monthly(customer, JANUARY.restated(900))).isClean();
    }

    @ParameterizedTest
    @EnumSource
    void aPartnersAbnReversesNothing(Guide guide) {
        Customer customer = Customer.in(guide);
        Document invoice = Invoices.original(customer, JANUARY);
        bill(customer, List.of(JANUARY));

        product.given(Advices.reject(customer, invoice, "ABN"));

        product.judge(invoice).isRejected("duplicate", "ABN");
    }

    @ParameterizedTest
    @EnumSource
    void ourOwnRejectFedBackLeavesTheCorrectedInvoiceStanding(Guide guide) {
        Document invoice = Invoices.original(Customer.in(guide), JANUARY);
        String reject = product.receive(EdiFile.of(invoice.with("TDS", 1, "1"))).reply("824");
        product.given(invoice);

        product.receive(reject).isClean();

        product.judge(invoice).isRejected("duplicate", "ABN");
    }

    @ParameterizedTest
    @EnumSource
    void aPartnersRejectOfOneLineReversesThatLineOnly(Guide guide) {
        Customer kept = Customer.in(guide);
        Customer rejected = kept.numbered("0055500001");
        bill(kept, List.of(JANUARY));
        bill(rejected, List.of(JANUARY));
        product.set("payment_method=pay-as-you-get-paid");
        Document remittance = Remittances.of(
                Remittances.payment(kept, JANUARY, "100.00"), Remittances.payment(rejected, JANUARY, "100.00"));

        product.given(remittance, Advices.rejectLine(rejected, remittance, "A13"));

        assertOwed(kept, JANUARY, Invoices.total(kept, JANUARY).subtract(new BigDecimal("100.00")));
        assertOwed(rejected, JANUARY, Invoices.total(rejected, JANUARY));
    }

    @ParameterizedTest
    @EnumSource
    void aResentRemittancePostsOnlyTheLineThatWasRejected(Guide guide) {
        Customer known = Customer.in(guide);
        Customer late = known.numbered("0055500001");
        bill(known, List.of(JANUARY));
        product.set("payment_method=pay-as-you-get-paid");
        Document remittance = Remittances.of(
                Remittances.payment(known, JANUARY, "100.00"), Remittances.payment(late, JANUARY, "100.00"));
        product.judge(remittance).hasRejectedLine("account-unknown", "A76", late.account());
        bill(late, List.of(JANUARY));

        assertThat(product.judge(remittance).verdict()).isIn(Verdict.ACCEPTED, Verdict.PARTIAL);

        product.judge(remittance).isRejected("duplicate", "ABN");
        for (Customer each : List.of(known, late)) {
            assertOwed(each, JANUARY, Invoices.total(each, JANUARY).subtract(new BigDecimal("100.00")));
        }
    }

    private void bill(Customer customer, List<Cycle> cycles) {
        product.set("history=complete").given(Enrollments.enrolled(customer));
        cycles.forEach(cycle -> product.given(Usages.monthly(customer, cycle), Invoices.original(customer, cycle)));
    }

    /** A 248 passes without a warning only when it states the ledger's balance. */
    private void assertOwed(Customer customer, Cycle cycle, BigDecimal balance) {
        product.judge(Assignments.writeOff(customer, cycle, balance.toPlainString()))
                .isClean()
                .hasChecked("assignment-balance");
    }
}

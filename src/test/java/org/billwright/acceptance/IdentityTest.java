package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.Remedy;
import org.billwright.facts.Verdict;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.TransactionAssert;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whose account, and whose transaction, the product takes something to be. */
class IdentityTest {
    @AutoClose
    private final Product product = Product.open();

    @ParameterizedTest
    @EnumSource
    void thePartiesComeFromTheTransactionAndNotFromTheEnvelope(Guide guide) {
        Customer customer = Customer.in(guide);
        Party bureau = new Party("SERVICE BUREAU", "990000150");
        product.set("history=complete").given(Enrollments.enrolled(customer));

        TransactionAssert usage = product.judge(
                        Usages.monthly(customer, JANUARY).between(customer.utility(), bureau))
                .isClean();
        Document invoice = Invoices.original(customer, JANUARY);
        product.judge(invoice.between(bureau, new Party("NETWORK", "990000151")))
                .isClean();

        assertThat(usage.result().utility()).isEqualTo(guide.choose("example-ny", "example-pa"));
        product.judge(invoice).isRejected("duplicate", "ABN");
    }

    @ParameterizedTest
    @EnumSource
    void aDunsPlusFourMatchesItsBareDuns(Guide guide) {
        Customer customer = Customer.in(guide);
        Customer suffixed =
                customer.at(customer.utility().withSuffix("0001")).servedBy(Party.SUPPLIER.withSuffix("ESP1"));
        product.set("history=complete").given(Enrollments.enrolled(customer));

        product.given(Usages.monthly(suffixed, JANUARY), Invoices.original(customer, JANUARY));

        product.judge(Invoices.original(suffixed, JANUARY)).isRejected("duplicate", "ABN");
    }

    @Test
    void aTableCanMakeADunsPlusFourASupplierOfItsOwn() {
        Customer customer = Customer.newYork();
        Party division = Party.SUPPLIER.withSuffix("GAS1");
        product.addRow("suppliers", "duns=" + division.duns())
                .set("history=complete")
                .given(Enrollments.enrolled(customer));

        product.judge(Usages.monthly(customer.servedBy(division), JANUARY)).isRejected("supplier-of-record", "A84");
        product.judge(Usages.monthly(customer.servedBy(Party.SUPPLIER.withSuffix("ESP1")), JANUARY))
                .isClean();
    }

    @Test
    void behindABureauAResponseMayHaveTheIdOfItsRequest() {
        Party bureau = new Party("SERVICE BUREAU", "990000150");
        Document request = Enrollments.changeBillOption(Customer.newYork(), FEBRUARY.start());

        product.given(
                request.between(bureau, bureau),
                Enrollments.accept(request).withId(request.id()).between(bureau, bureau));

        product.judge(request.between(bureau, bureau)).isRejected("duplicate", "ABN");
    }

    @Test
    void anUnknownUtilityLeavesTheTransactionUnchecked() {
        Customer customer = Customer.newYork().at(new Party("ELSEWHERE GAS", "990000099"));

        TransactionAssert result = product.judge(Invoices.original(customer, JANUARY));

        assertThat(result.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.message()).contains("990000099");
            assertThat(finding.remedy().task()).isEqualTo(Remedy.Task.ADD_UTILITY);
            assertThat(finding.remedy().subject()).isEqualTo("990000099");
        });
    }

    @Test
    void twoUtilitiesAccountsNeverMix() {
        Customer customer = Customer.newYork();
        product.set("history=complete").given(Enrollments.enrolled(customer)).given(Usages.monthly(customer, JANUARY));

        product.judge(Usages.monthly(customer.at(Party.EXAMPLE_NY_PAYGP), JANUARY))
                .isRejected("account-unknown", "A76");
    }

    @ParameterizedTest
    @EnumSource
    void twoSuppliersAccountsNeverMix(Guide guide) {
        Customer customer = Customer.in(guide);
        product.given(Enrollments.enrolled(customer)).given(Usages.monthly(customer, JANUARY));

        TransactionAssert result = product.set("history=complete")
                .judge(Invoices.original(customer.servedBy(Party.OTHER_SUPPLIER), JANUARY));

        assertThat(result.verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(result.fault().code()).isIn("A76", "A84");
    }

    @ParameterizedTest
    @EnumSource
    void aChangeRequestCarriesHistoryOverToANewNumber(Guide guide) {
        Customer customer = Customer.in(guide);
        Customer renumbered = customer.numbered("0055500001");
        Document january = Usages.monthly(customer, JANUARY);
        product.set("history=complete").given(Enrollments.enrolled(customer)).given(january);

        product.given(Enrollments.renumber(customer, renumbered.account(), LocalDate.parse("2026-02-02")));

        product.given(
                Invoices.original(renumbered, JANUARY).with("BIG", 5, january.id()),
                Usages.monthly(renumbered, FEBRUARY));
        product.judge(Usages.monthly(renumbered.rateReady(), MARCH)).isRejected("bill-calculator", "FRG");
    }

    @ParameterizedTest
    @EnumSource
    void anOldNumberOnUsageCarriesHistoryOverForGood(Guide guide) {
        Customer customer = Customer.in(guide);
        Customer renumbered = customer.numbered("0055500001");
        product.set("history=complete").given(Enrollments.enrolled(customer));

        product.given(Usages.monthly(renumbered, JANUARY).after("REF*12", "REF*45*" + customer.account()));

        product.given(Invoices.original(renumbered, JANUARY), Usages.monthly(renumbered, FEBRUARY));
    }

    @ParameterizedTest
    @EnumSource
    void historySurvivesTwoRenumberings(Guide guide) {
        Customer first = Customer.in(guide);
        Customer second = first.numbered("0055500001");
        Customer third = first.numbered("0055500002");
        product.set("history=complete").given(Enrollments.enrolled(first));

        product.given(
                Enrollments.renumber(first, second.account(), JANUARY.end()),
                Enrollments.renumber(second, third.account(), FEBRUARY.start()));

        product.given(Usages.monthly(third, FEBRUARY));
    }

    @ParameterizedTest
    @EnumSource
    void theOldNumberStillFindsWhatCameUnderTheNewOne(Guide guide) {
        Customer customer = Customer.in(guide);
        Customer renumbered = customer.numbered("0055500001");
        Document usage = Usages.monthly(renumbered, JANUARY).after("REF*12", "REF*45*" + customer.account());
        product.set("history=complete").given(Enrollments.enrolled(customer)).given(usage);

        product.judge(Invoices.original(customer, JANUARY).with("BIG", 5, usage.id()))
                .isClean();
    }

    @ParameterizedTest
    @EnumSource
    void testAndProductionHaveSeparateHistories(Guide guide) {
        Customer customer = Customer.in(guide);
        Document usage = Usages.monthly(customer, JANUARY);
        product.set("history=complete").given(Enrollments.enrolled(customer)).given(usage);

        product.receive(EdiFile.of(usage).asTest()).only().isRejected("account-unknown", "A76");
        Enrollments.enrolled(customer)
                .forEach(each -> product.receive(EdiFile.of(each).asTest()).isClean());
        product.receive(EdiFile.of(usage).asTest()).isClean();
        product.receive(EdiFile.of(Usages.cancel(usage)).asTest()).isClean();

        product.judge(Invoices.original(customer, JANUARY)).isClean();
    }

    @ParameterizedTest
    @EnumSource
    void aDuplicateInsideOneFileIsCaught(Guide guide) {
        Document invoice = Invoices.original(Customer.in(guide), JANUARY);

        List<TransactionAssert> judged =
                product.receive(EdiFile.of(invoice, invoice)).transactions();

        judged.get(0).isClean();
        judged.get(1).isRejected("duplicate", "ABN");
    }

    @ParameterizedTest
    @EnumSource
    void aCorrectedResendIsNoDuplicate(Guide guide) {
        Document invoice = Invoices.original(Customer.in(guide), JANUARY);
        product.judge(invoice.with("TDS", 1, "1")).isRejected("invoice-total", "SUM");

        product.judge(invoice).isClean();
        product.judge(invoice).isRejected("duplicate", "ABN");
    }
}

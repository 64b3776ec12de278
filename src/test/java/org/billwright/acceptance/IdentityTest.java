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
import org.billwright.kit.Desk;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Judged;
import org.billwright.kit.Market;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whose account, and whose transaction, the product takes something to be. */
class IdentityTest {
    @AutoClose
    private final Desk desk = Desk.open();

    @ParameterizedTest
    @EnumSource
    void thePartiesComeFromTheTransactionAndNotFromTheEnvelope(Market market) {
        Customer customer = Customer.in(market);
        Party bureau = new Party("SERVICE BUREAU", "990000150");
        desk.set("history=complete").given(Enrollments.enrolled(customer));

        Judged usage = desk.judge(Usages.monthly(customer, JANUARY).between(customer.utility(), bureau))
                .isClean();
        Document invoice = Invoices.original(customer, JANUARY);
        desk.judge(invoice.between(bureau, new Party("NETWORK", "990000151"))).isClean();

        assertThat(usage.result().utility()).isEqualTo(market.choose("example-ny", "example-pa"));
        desk.judge(invoice).isRejected("duplicate", "ABN");
    }

    @ParameterizedTest
    @EnumSource
    void aDunsPlusFourMatchesItsBareDuns(Market market) {
        Customer customer = Customer.in(market);
        Customer suffixed =
                customer.at(customer.utility().withSuffix("0001")).servedBy(Party.SUPPLIER.withSuffix("ESP1"));
        desk.set("history=complete").given(Enrollments.enrolled(customer));

        desk.given(Usages.monthly(suffixed, JANUARY), Invoices.original(customer, JANUARY));

        desk.judge(Invoices.original(suffixed, JANUARY)).isRejected("duplicate", "ABN");
    }

    @Test
    void aTableCanMakeADunsPlusFourASupplierOfItsOwn() {
        Customer customer = Customer.newYork();
        Party division = Party.SUPPLIER.withSuffix("GAS1");
        desk.addRow("suppliers", "duns=" + division.duns())
                .set("history=complete")
                .given(Enrollments.enrolled(customer));

        desk.judge(Usages.monthly(customer.servedBy(division), JANUARY)).isRejected("supplier-of-record", "A84");
        desk.judge(Usages.monthly(customer.servedBy(Party.SUPPLIER.withSuffix("ESP1")), JANUARY))
                .isClean();
    }

    @Test
    void behindABureauAResponseMayHaveTheIdOfItsRequest() {
        Party bureau = new Party("SERVICE BUREAU", "990000150");
        Document request = Enrollments.changeBillOption(Customer.newYork(), FEBRUARY.start());

        desk.given(
                request.between(bureau, bureau),
                Enrollments.accept(request).withId(request.id()).between(bureau, bureau));

        desk.judge(request.between(bureau, bureau)).isRejected("duplicate", "ABN");
    }

    @Test
    void anUnknownUtilityLeavesTheTransactionUnchecked() {
        Customer customer = Customer.newYork().at(new Party("ELSEWHERE GAS", "990000099"));

        Judged judged = desk.judge(Invoices.original(customer, JANUARY));

        assertThat(judged.verdict()).isEqualTo(Verdict.UNCHECKED);
        assertThat(judged.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.message()).contains("990000099");
            assertThat(finding.remedy().task()).isEqualTo(Remedy.Task.ADD_UTILITY);
            assertThat(finding.remedy().subject()).isEqualTo("990000099");
        });
    }

    @Test
    void twoUtilitiesAccountsNeverMix() {
        Customer customer = Customer.newYork();
        desk.set("history=complete").given(Enrollments.enrolled(customer)).given(Usages.monthly(customer, JANUARY));

        desk.judge(Usages.monthly(customer.at(Party.EXAMPLE_NY_PAYGP), JANUARY)).isRejected("account-unknown", "A76");
    }

    @ParameterizedTest
    @EnumSource
    void twoSuppliersAccountsNeverMix(Market market) {
        Customer customer = Customer.in(market);
        desk.given(Enrollments.enrolled(customer)).given(Usages.monthly(customer, JANUARY));

        Judged judged =
                desk.set("history=complete").judge(Invoices.original(customer.servedBy(Party.OTHER_SUPPLIER), JANUARY));

        assertThat(judged.verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(judged.fault().code()).isIn("A76", "A84");
    }

    @ParameterizedTest
    @EnumSource
    void aChangeRequestCarriesHistoryOverToANewNumber(Market market) {
        Customer customer = Customer.in(market);
        Customer renumbered = customer.numbered("0055500001");
        Document january = Usages.monthly(customer, JANUARY);
        desk.set("history=complete").given(Enrollments.enrolled(customer)).given(january);

        desk.given(Enrollments.renumber(customer, renumbered.account(), LocalDate.parse("2026-02-02")));

        desk.given(
                Invoices.original(renumbered, JANUARY).with("BIG", 5, january.id()),
                Usages.monthly(renumbered, FEBRUARY));
        desk.judge(Usages.monthly(renumbered.rateReady(), MARCH)).isRejected("bill-calculator", "FRG");
    }

    @ParameterizedTest
    @EnumSource
    void anOldNumberOnUsageCarriesHistoryOverForGood(Market market) {
        Customer customer = Customer.in(market);
        Customer renumbered = customer.numbered("0055500001");
        desk.set("history=complete").given(Enrollments.enrolled(customer));

        desk.given(Usages.monthly(renumbered, JANUARY).after("REF*12", "REF*45*" + customer.account()));

        desk.given(Invoices.original(renumbered, JANUARY), Usages.monthly(renumbered, FEBRUARY));
    }

    @ParameterizedTest
    @EnumSource
    void historySurvivesTwoRenumberings(Market market) {
        Customer first = Customer.in(market);
        Customer second = first.numbered("0055500001");
        Customer third = first.numbered("0055500002");
        desk.set("history=complete").given(Enrollments.enrolled(first));

        desk.given(
                Enrollments.renumber(first, second.account(), JANUARY.end()),
                Enrollments.renumber(second, third.account(), FEBRUARY.start()));

        desk.given(Usages.monthly(third, FEBRUARY));
    }

    @ParameterizedTest
    @EnumSource
    void theOldNumberStillFindsWhatCameUnderTheNewOne(Market market) {
        Customer customer = Customer.in(market);
        Customer renumbered = customer.numbered("0055500001");
        Document usage = Usages.monthly(renumbered, JANUARY).after("REF*12", "REF*45*" + customer.account());
        desk.set("history=complete").given(Enrollments.enrolled(customer)).given(usage);

        desk.judge(Invoices.original(customer, JANUARY).with("BIG", 5, usage.id()))
                .isClean();
    }

    @ParameterizedTest
    @EnumSource
    void testAndProductionHaveSeparateHistories(Market market) {
        Customer customer = Customer.in(market);
        Document usage = Usages.monthly(customer, JANUARY);
        desk.set("history=complete").given(Enrollments.enrolled(customer)).given(usage);

        desk.receive(EdiFile.of(usage).asTest()).only().isRejected("account-unknown", "A76");
        Enrollments.enrolled(customer)
                .forEach(each -> desk.receive(EdiFile.of(each).asTest()).isClean());
        desk.receive(EdiFile.of(usage).asTest()).isClean();
        desk.receive(EdiFile.of(Usages.cancel(usage)).asTest()).isClean();

        desk.judge(Invoices.original(customer, JANUARY)).isClean();
    }

    @ParameterizedTest
    @EnumSource
    void aDuplicateInsideOneFileIsCaught(Market market) {
        Document invoice = Invoices.original(Customer.in(market), JANUARY);

        List<Judged> judged = desk.receive(EdiFile.of(invoice, invoice)).transactions();

        judged.get(0).isClean();
        judged.get(1).isRejected("duplicate", "ABN");
    }

    @ParameterizedTest
    @EnumSource
    void aCorrectedResendIsNoDuplicate(Market market) {
        Document invoice = Invoices.original(Customer.in(market), JANUARY);
        desk.judge(invoice.with("TDS", 1, "1")).isRejected("invoice-total", "SUM");

        desk.judge(invoice).isClean();
        desk.judge(invoice).isRejected("duplicate", "ABN");
    }
}

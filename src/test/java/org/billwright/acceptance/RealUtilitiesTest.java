package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import org.billwright.facts.Finding;
import org.billwright.facts.Verdict;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.TransactionAssert;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of real utilities, in the forms that suppliers' public source code shows, and those of an unknown one. */
class RealUtilitiesTest {
    @AutoClose
    private final Product product = Product.open();

    private final Customer newYork = Customer.newYork();
    private final Customer pennsylvania = Customer.pennsylvania();

    @ParameterizedTest
    @CsvSource({
        "ppl, 007909427AC, PA",
        "west-penn, 007911050EDC, PA",
        "peco, 007914468, PA",
        "duquesne, 007915606, PA",
        "met-ed, 007916836, PA",
        "penelec, 008967614, PA",
        "penn-power, 007912736, PA",
        "ugi-electric, 099427866, PA",
        "con-edison, 006982359, NY",
        "central-hudson, 006993695, NY",
        "national-grid-upstate, 006994735, NY",
        "nyseg, 006977763, NY",
        "rge, 160612110, NY",
        "orange-rockland, 006993406, NY",
        "ppl, 007909427, PA",
        "peco, 007914468X, PA"
    })
    void aMonthIsJudgedWithNoOption(String id, String duns, Guide guide) {
        Customer customer = Customer.in(guide).at(new Party("UTILITY", duns));
        product.given(Enrollments.enrolled(customer)).given(Usages.monthly(customer, JANUARY));

        FileReport report =
                product.receive(EdiFile.of(Invoices.original(customer, JANUARY).with("TDS", 1, "1")));

        assertThat(report.only().isRejected("invoice-total", "SUM").result().utility())
                .isEqualTo(id);
        assertThat(ReceivedReply.read(product, report, "824").element("N1*8S", 4))
                .isEqualTo(duns);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "01", "EDC", "0001"})
    void aSuppliersSuffixOfAnyLengthIsADivisionOfIt(String suffix) {
        product.as(Party.SUPPLIER.withSuffix(suffix)).given(Usages.monthly(newYork, JANUARY));

        FileReport report = product.receive(
                EdiFile.of(Usages.monthly(newYork.servedBy(Party.SUPPLIER.withSuffix(suffix)), JANUARY)));

        report.only().isRejected("duplicate", "ABN");
        assertThat(report.replies()).containsOnlyKeys("997", "824");
    }

    @Test
    void anotherCompanyUnderTheSameNumberIsNotJudgedAsTheUtility() {
        TransactionAssert other =
                product.judge(Usages.monthly(newYork.at(new Party("ROCKLAND ELECTRIC CO", "006993406")), JANUARY));
        TransactionAssert own = product.judge(
                Usages.monthly(newYork.at(new Party("ORANGE AND ROCKLAND ELECTRIC", "006993406")), JANUARY));

        assertThat(other.has(Verdict.UNCHECKED).findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("another company");
        assertThat(own.isClean().result().utility()).isEqualTo("orange-rockland");
    }

    @ParameterizedTest
    @CsvSource({"1043, true", "1000, true", "1044, false"})
    void metersAndUnmeteredServiceWithNoSummaryMayBeBilledTogether(int billed, boolean stated) {
        Document usage =
                Usages.monthly(newYork, JANUARY).with("PTD*BO", 1, "BC").with("MEA", "MEA*BR*PRQ*43*KH");

        TransactionAssert invoice = product.given(usage).judge(Invoices.original(newYork, JANUARY.using(billed)));

        invoice.has(Verdict.ACCEPTED, stated ? new String[0] : new String[] {"warn billed-quantity"});
    }

    @Test
    void aMeasurementMayLackItsRegisterAndACapacityTagIsNoUsage() {
        product.given(
                Usages.monthly(newYork, JANUARY)
                        .replacing("*KH***51", "*KH")
                        .after("BPT", "PSA*93*ICAP*4.2")
                        .plus("QTY*KZ*4.2*K1"),
                Invoices.original(newYork, JANUARY));
    }

    @Test
    void bankedGenerationComesOffTheBilledQuantityAlone() {
        product.given(
                Usages.monthly(pennsylvania, JANUARY).with("QTY*D1", 2, "600"),
                Invoices.original(pennsylvania, JANUARY.using(600)));
    }

    @Test
    void aQuantityOfAnUnknownKindOnlyWarns() {
        Document usage = Usages.interval(pennsylvania, JANUARY);

        product.given(Enrollments.enrolled(pennsylvania))
                .abandon(usage.plus("QTY*QD*100*KH", "DTM*582*20260201*0100*ES"))
                .isRejected("usage-total", "SUM");
        product.judge(usage.plus("QTY*ZZ*100*KH", "DTM*582*20260201*0100*ES"))
                .warns("unknown-code")
                .hasNotChecked("usage-total");
    }

    @ParameterizedTest
    @CsvSource({"QTY*QD**KH*NV, false", "QTY*QD*NV*KH, true"})
    void aMeterWithNoValueRejectsNothing(String quantity, boolean irregular) {
        Document usage = Usages.twoMeters(pennsylvania, JANUARY, "A")
                .with("QTY*QD*100", quantity)
                .without("MEA*AA*PRQ*100");

        product.given(Enrollments.enrolled(pennsylvania))
                .judge(usage)
                .has(Verdict.ACCEPTED, irregular ? new String[] {"warn syntax"} : new String[0])
                .hasNotChecked("usage-total");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RT", "PM"})
    void aHistoryMayHaveNoSummary(String loop) {
        product.given(Usages.history(pennsylvania).with("PTD", 1, loop));
    }

    @Test
    void aDisputedInvoiceStandsUntilItIsReversed() {
        Document invoice = Invoices.original(pennsylvania, JANUARY);
        product.set("history=complete")
                .given(Enrollments.enrolled(pennsylvania))
                .given(Usages.monthly(pennsylvania, JANUARY), invoice);

        product.given(Advices.reject(pennsylvania, invoice, "DIS").with("BGN", 8, "EV"));

        product.judge(Invoices.reversal(invoice)).isClean();
    }

    @Test
    void anUnknownUtilitysFileGetsTheChecksThatNeedNoRowAsWarnings() {
        Customer customer = newYork.at(new Party("ELSEWHERE GAS", "990000099"));
        Document invoice =
                Invoices.original(customer, JANUARY).with("TDS", 1, "1").with("DTM*151", 2, "20251231");
        Document remittance =
                Remittances.of(Remittances.purchase(customer, JANUARY)).with("RMR", 4, "99.00");

        FileReport report = product.set("history=complete").receive(EdiFile.of(invoice));

        report.only().has(Verdict.UNCHECKED, "warn invoice-total", "warn period-order");
        assertThat(report.replies()).containsOnlyKeys("997");
        product.judge(remittance).has(Verdict.UNCHECKED, "warn remittance-total", "warn discount-arithmetic");
        product.judge(Usages.monthly(customer, JANUARY)).has(Verdict.UNCHECKED);
    }

    @ParameterizedTest
    @CsvSource({
        "UTC, 2026-02-05T22:00, true",
        "UTC, 2026-02-05T22:01, false",
        "america/chicago, 2026-02-05T16:00, true",
        "America/Chicago, 2026-02-05T16:01, false",
        "UTC+1, 2026-02-05T23:00, true"
    })
    void aSuppliersStampIsReadInItsZone(String zone, String stamp, boolean inTime) {
        product.addRow("suppliers", "duns=" + Party.SUPPLIER.duns(), "stamp_zone=" + zone)
                .given(Usages.monthly(pennsylvania, JANUARY));
        Document invoice = Invoices.original(pennsylvania, JANUARY).sentAt(stamp);
        Party bureau = new Party("BUREAU", "990000150");

        for (Document sent : List.of(invoice, invoice.between(bureau, pennsylvania.utility()))) {
            assertThat(product.abandon(sent).verdict()).isEqualTo(inTime ? Verdict.ACCEPTED : Verdict.REJECTED);
        }
    }

    @Test
    void aUtilitysZoneIsItsOwn() {
        product.set("stamp_zone=UTC");

        assertThat(product.judge(Usages.monthly(newYork, JANUARY).sentAt("2026-02-02T09:00"))
                        .result()
                        .receipt()
                        .at())
                .isEqualTo("2026-02-02T09:00:00Z");
        assertThat(product.judge(Invoices.original(newYork, JANUARY).sentAt("2026-02-03T09:00"))
                        .result()
                        .receipt()
                        .at())
                .isEqualTo("2026-02-03T14:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EST", "Central", "UTC+15"})
    void aZoneThatIsNotClearIsRefused(String zone) {
        assertThatThrownBy(() -> product.addRow("suppliers", "duns=990000101", "stamp_zone=" + zone))
                .hasMessageContaining("America/Chicago");
    }

    @Test
    void thePartnerIsNotToldWhatOurOperatorIsAdvised() {
        product.addRow("acceptance", "check=unknown-code", "utility=example-ny", "outcome=reject");

        FileReport report =
                product.receive(EdiFile.of(Invoices.original(newYork, JANUARY).with("TXI", 1, "QQ")));

        assertThat(report.only()
                        .isRejected("unknown-code", "A13")
                        .fault()
                        .remedy()
                        .text())
                .contains("code-lists.csv");
        assertThat(report.reply("824"))
                .contains("QQ")
                .doesNotContainIgnoringCase("code-lists")
                .doesNotContainIgnoringCase("your partner");
    }
}

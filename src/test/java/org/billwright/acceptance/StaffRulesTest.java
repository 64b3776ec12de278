package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Finding;
import org.billwright.facts.Verdict;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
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

/** Rules that staff add, and outcomes that they change, with rows alone. */
class StaffRulesTest {
    @AutoClose
    private final Product product = Product.open();

    private final Customer customer = Customer.newYork();
    private int accounts;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test=require;segment=REF*AJ                           | REF*AJ*1   | REF*BF*1    | REF*AJ is missing
            test=require;segment=REF*AJ;element=REF03             | REF*AJ*1*X | REF*AJ*1    | REF03 of REF*AJ is missing
            test=forbid;segment=REF*AJ                            | REF*BF*1   | REF*AJ*1    | REF*AJ is not allowed
            test=forbid;element=REF03                             | REF*AJ*1   | REF*AJ*1*X  | REF03 is not allowed
            test=one-of;segment=REF*BF;element=REF02;codes=01, 02 | REF*BF*01  | REF*BF*1    | is 1, but must be one of 01, 02
            test=length;segment=REF*BF;element=REF02;min=2;max=3  | REF*BF*123 | REF*BF*1234 | is 1234, but must be from 2 to 3
            test=pattern;segment=REF*BF;element=REF02;pattern=A.  | REF*BF*A1  | REF*BF*A12  | is A12, but must be of the form A.
            """)
    void aRowTestsASegmentOrAnElement(String cells, String good, String bad, String message) {
        rule("transactions=810;" + cells);

        product.judge(invoice(customer).after("REF*PC", good)).isClean();
        Finding finding = product.judge(invoice(customer).after("REF*PC", bad))
                .isRejected("house-rule", "R99")
                .fault();

        assertThat(finding.message()).startsWith("Ask billing.").contains(message);
        assertThat(finding.rule()).matches("staff-rules.csv:\\d+");
    }

    @ParameterizedTest
    @CsvSource({
        "invoice-total, 104.00, 103.99",
        "charge-lines, 2, 1",
        "period-days, 30, 29",
        "usage-quantity, 1000, 999",
        "remittance-total, 102.96, 102.95",
        "line-amount, 102.96, 102.95",
        "assigned-balance, 104.00, 103.99"
    })
    void aLimitAllowsItsEndAndNoMore(String value, String exact, String less) {
        Document subject = switch (value) {
            case "usage-quantity" -> Usages.timeOfUse(customer, JANUARY);
            case "remittance-total", "line-amount" -> Remittances.paying(customer, JANUARY);
            case "assigned-balance" -> Assignments.writeOff(customer, JANUARY, exact);
            default -> Invoices.original(customer, JANUARY);
        };
        product.addRow(
                "staff-rules",
                "check=at-the-limit",
                "test=limit",
                "value=" + value,
                "min=" + exact,
                "max=" + exact,
                "outcome=warn");
        rule("test=limit;value=" + value + ";max=" + less);

        assertThat(product.judge(subject)
                        .isRejected("house-rule", "R99")
                        .fault()
                        .message())
                .contains(exact, less);
    }

    @ParameterizedTest
    @CsvSource({
        "market=NY, market=PA",
        "utility=example-ny, utility=example-ny-paygp",
        "bill_option=bill-ready, bill_option=rate-ready",
        "commodity=electric, commodity=gas",
        "from=2026-02-03, from=2026-02-04",
        "until=2026-02-03, until=2026-02-02",
        "purposes=original, purposes=cancel",
        "transactions=invoice, transactions=867"
    })
    void aRowAppliesOnlyWhereItSays(String covering, String other) {
        product.addRow("staff-rules", "check=elsewhere", "test=forbid", "segment=REF*11", "outcome=reject", other);
        rule("test=forbid;segment=REF*11;" + covering);

        product.judge(invoice(customer)).isRejected("house-rule", "R99");
    }

    /** A backtracking matcher would try about 2 to the power of 79 ways before it gave up. */
    @Test
    void aPatternCannotHang() {
        rule("transactions=810;test=pattern;segment=REF*AJ;element=REF03;pattern=(A+)+(A*)*B");

        product.judge(invoice(customer).after("REF*PC", "REF*AJ*1*" + "A".repeat(79) + "C"))
                .isRejected("house-rule", "R99");
    }

    @Test
    void aLimitInOneUnitLeavesTheOthersAlone() {
        Document usage = Usages.monthly(Customer.pennsylvania(), JANUARY);
        rule("test=limit;value=usage-quantity;unit=K1;max=50");

        TransactionAssert result = product.judge(usage.plus("QTY*QD*51*K1")).isRejected("house-rule", "R99");

        assertThat(result.fault().message()).contains("51 K1", "at most 50");
        product.judge(usage.after("QTY*D1", "QTY*D1*50*K1", "QTY*QD*29*K1")).isClean();
    }

    @Test
    void whatATransactionDoesNotStateComesFromItsAccount() {
        Customer gas = Customer.pennsylvania().gas();
        Customer electric =
                Customer.pennsylvania().at(gas.utility()).rateReady().numbered("0055500001");
        Customer dual = gas.billed(BillOption.DUAL).numbered("0055500002");
        List.of(gas, electric, dual).forEach(each -> product.given(Enrollments.enrolled(each)));
        rule("test=limit;value=assigned-balance;max=50;bill_option=rate-ready;commodity=gas");

        product.judge(Assignments.writeOff(gas, JANUARY, "60.00")).isRejected("house-rule", "R99");
        product.judge(Assignments.writeOff(electric, JANUARY, "60.00")).isClean();
        product.judge(Assignments.writeOff(dual, JANUARY, "60.00")).isClean();
    }

    @Test
    void oneRowFollowsAnotherByDate() {
        rule("test=limit;value=invoice-total;max=200;until=2026-02-28");
        rule("test=limit;value=invoice-total;max=100;from=2026-03-01");

        product.judge(invoice(customer).sentAt("2026-02-28T23:59")).isClean();
        product.judge(invoice(customer).sentAt("2026-03-01T00:00")).isRejected("house-rule", "R99");
    }

    @Test
    void aRowForEachLineRejectsTheLineThatBreaksIt() {
        Customer other = customer.numbered("55500001");
        rule("transactions=820;each_line=yes;test=length;element=RMR02;min=10");

        product.judge(Remittances.of(Remittances.purchase(customer, JANUARY), Remittances.purchase(other, JANUARY)))
                .hasRejectedLine("house-rule", "R99", other.account());
    }

    @Test
    void aRejectedRequestIsRefusedWithTheRowsCode() {
        rule("transactions=enrollment-request;test=require;segment=AMT*9M");

        Document response =
                ReceivedReply.read(product, product.receive(EdiFile.of(Enrollments.request(customer))), "814");

        assertThat(response.all("REF*7G")).containsExactly("REF*7G*R99*Ask billing. AMT 9M is missing.");
    }

    @Test
    void aUtilitysRowLiftsTheRowForEverybody() {
        rule("test=forbid;segment=REF*11");
        product.addRow(
                "staff-rules",
                "check=house-rule",
                "utility=example-ny",
                "test=forbid",
                "segment=REF*11",
                "outcome=off");

        product.judge(invoice(customer)).isClean();
        product.judge(invoice(Customer.pennsylvania())).isRejected("house-rule", "R99");
    }

    @Test
    void aLimitOnALineRejectsOnlyThatLine() {
        Customer large = customer.numbered("0055500001");
        rule("test=limit;value=line-amount;max=500");

        product.judge(Remittances.of(
                        Remittances.purchase(customer, JANUARY), Remittances.purchase(large, JANUARY.using(9000))))
                .hasRejectedLine("house-rule", "R99", large.account());
    }

    @Test
    void aHoldGetsNo824UntilAPersonDecides() {
        product.addRow("staff-rules", "check=big", "test=limit", "value=invoice-total", "max=100", "outcome=hold");

        FileReport report = product.receive(EdiFile.of(invoice(customer)));

        report.only().has(Verdict.HELD, "hold big");
        assertThat(report.replies()).containsOnlyKeys("997");
    }

    @Test
    void aRejectSendsTheRowsCodeAndMessage() {
        rule("transactions=810;test=forbid;segment=REF*11");

        Document advice = ReceivedReply.read(product, product.receive(EdiFile.of(invoice(customer))), "824");

        assertThat(advice.all("TED")).containsExactly("TED*848*R99");
        assertThat(advice.element("NTE", 2)).startsWith("Ask billing.");
    }

    @ParameterizedTest
    @CsvSource({
        "warn, '', ACCEPTED, warn invoice-total",
        "hold, '', HELD, hold invoice-total SUM",
        "reject, A13, REJECTED, reject invoice-total A13"
    })
    void aUtilitysRowChangesTheOutcomeOfABuiltInCheck(String outcome, String code, Verdict verdict, String finding) {
        product.addRow("acceptance", "check=invoice-total", "utility=example-ny", "outcome=" + outcome, "code=" + code);

        product.judge(invoice(customer).with("TDS", 1, "1")).has(verdict, finding);
        product.judge(invoice(customer.at(Party.EXAMPLE_NY_PAYGP)).with("TDS", 1, "1"))
                .isRejected("invoice-total", "SUM");
    }

    @Test
    void aRejectThatNoRowGivesACodeIsOther() {
        product.addRow("acceptance", "check=tax-arithmetic", "market=NY", "outcome=reject");

        product.judge(invoice(customer).with("TXI", 3, "0.05")).isRejected("tax-arithmetic", "A13");
    }

    @Test
    void aUtilityCanLiftWhatItsMarketRequires() {
        Customer rateReady = customer.rateReady();
        product.addRow(
                "required-data",
                "utility=example-ny",
                "transactions=810",
                "element=SAC08",
                "meaning=the rate",
                "need=optional");

        product.judge(invoice(rateReady).with("SAC", 8, "")).isClean();
        product.judge(invoice(rateReady.at(Party.EXAMPLE_NY_PAYGP)).with("SAC", 8, ""))
                .isRejected("required-data", "API");
    }

    @Test
    void aCheckThatIsOffFindsNothing() {
        product.addRow("acceptance", "check=invoice-total", "market=NY", "outcome=off");

        product.judge(invoice(customer).with("TDS", 1, "1")).isClean().hasChecked("invoice-total");
    }

    private void rule(String cells) {
        product.addRow(
                "staff-rules", ("check=house-rule;outcome=reject;code=R99;message=Ask billing.;" + cells).split(";"));
    }

    private Document invoice(Customer template) {
        return Invoices.original(template.numbered("00100000" + (10 + accounts++)), JANUARY);
    }
}

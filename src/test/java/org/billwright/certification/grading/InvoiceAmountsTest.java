package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.certification.grading.TestFiles.frame;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An invoice of 104.00 for 1,000 kWh, against its usage, its own arithmetic and the invoice that it replaces. */
class InvoiceAmountsTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final Customer BILL_READY = Customer.newYork();
    private static final Customer RATE_READY = Customer.newYork().rateReady();

    private final TestFiles files;

    InvoiceAmountsTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CTT*1            | CTT*1            | passed            |
            .095*KH*1000     | .95*KH*1000      | failed: F4 failed | (charge-arithmetic
            .095*KH*1000     | .0095*KH*10000   | failed: F4 failed | (billed-quantity
            .095*KH*1000     | .095*HH*1000     | failed: F4 failed | is in kWh
            A*100.00         | A*200.00         | failed: F4 failed | (tax-arithmetic
            DTM*151*20260131 | DTM*151*20260130 | failed: F4 failed | (invoice-period
            ME*00            | ME*99            | failed: F4 failed | (purpose-code
            REF*RB*FIXED12   | REF*MG*ELSEWHERE | failed: F4 failed | (invoice-meter
            REF*RB*FIXED12   | REF*RB*OTHER     | incomplete: F4 incomplete | (rate-code
            REF*11*S         | REF*11*T          | passed            | (supplier-account
            """)
    void whatOnlyWarnsInProductionFailsATest(String text, String replacement, String outline, String words) {
        Document invoice = Invoices.original(RATE_READY, JANUARY).replacing(text, replacement);

        expect(outline, words, month(invoice).grade(NY, "RRI001"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fail          | failed: F4 failed
            ask           | incomplete: F4 incomplete
            remark        | passed
            as-production | passed
            """)
    void theTableSaysWhatACheckCosts(String cost, String outline, @TempDir Path tables) throws IOException {
        Files.writeString(tables.resolve("check-costs.csv"), "check,cost\ncharge-arithmetic," + cost);
        month(Invoices.original(RATE_READY, JANUARY).replacing(".095*KH", ".95*KH"));

        Grades grades = new Grader(new RuleSet(Rules.shipped(), Tables.read(tables)))
                .grade(new GradingRequest(
                        NY, files.files(), List.of("RRI001"), Map.of(), List.of(), null, false, false));

        expect(outline, "(charge-arithmetic", grades.byId("RRI001"));
    }

    @Test
    void theTableRefusesACheckThatNobodyMakes(@TempDir Path tables) throws IOException {
        Files.writeString(tables.resolve("check-costs.csv"), "check,cost\ncharge-aritmetic,remark");

        assertThatThrownBy(() -> Tables.read(tables)).hasMessageContaining("charge-arithmetic");
    }

    @Test
    void anInvoiceMustChargeSomething() {
        expect(
                "failed: F4 failed",
                "(empty-invoice",
                month(Invoices.alone(RATE_READY, JANUARY, "ENC001", "0.00")).grade(NY, "RRI001"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            124.00 | passed                    |
            999.00 | incomplete: F4 incomplete | (balance-arithmetic
            """)
    void theBalanceAfterTheBillFollowsFromTheOneBefore(String after, String outline, String words) {
        month(Invoices.original(RATE_READY, JANUARY).before("IT1", "BAL*M*J9*20.00", "BAL*M*YB*" + after));

        expect(outline, words, files.grade(NY, "RRI001"));
        expect("passed", files.grade(NY, "RRI001", TestFiles.recordOf("RRI001")));
    }

    @Test
    void aCorrectedInvoiceUnderANewNumberPassesThoughTheFirstWasNeverCancelled() {
        Document invoice = Invoices.original(RATE_READY, JANUARY);
        month(invoice.with("REF*RB", "REF*MG*ELSEWHERE"))
                .send(invoice.withId("SECOND").sentAt(invoice.sentAt().plusDays(1)));

        expect("passed", "an earlier invoice bills", files.grade(NY, "RRI001"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            900  | passed
            1000 | failed: F8 failed
            """)
    void aRebillIsForTheRestatedUsage(int billed, String outline) {
        Document invoice = Invoices.original(RATE_READY, JANUARY);
        month(invoice)
                .send(Usages.cancel(Usages.monthly(RATE_READY, JANUARY)), Invoices.cancel(invoice))
                .send(
                        Usages.monthly(RATE_READY, JANUARY.restated(900)),
                        Invoices.original(RATE_READY, JANUARY.restated(billed)));

        expect(outline, files.grade(NY, "RRI005"));
    }

    @Test
    void usageThatIsRestatedUnchangedDrawsARemarkAndACancelForOtherDatesFails() {
        Document invoice = Invoices.original(RATE_READY, JANUARY);
        Document cancel = Invoices.cancel(invoice);
        month(invoice)
                .send(Usages.cancel(Usages.monthly(RATE_READY, JANUARY)), cancel.with("DTM*151", 2, "20260130"))
                .send(
                        Usages.monthly(RATE_READY, JANUARY.restated(1000)),
                        Invoices.original(RATE_READY, JANUARY.restated(1000)));

        ScenarioGrade grade = expect("failed: F6 failed", "(cancel-period", files.grade(NY, "RRI005"));

        assertThat(frame(grade, "F7").remarks()).singleElement().asString().contains("(restated-usage");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1200 | -104.00 | passed            |
            1200 | -100.00 | passed            |
            1200 | -10.00  | failed: F8 failed | (cancelled-amount
            1200 | 1.00    | failed: F8 failed | (cancelled-amount
            1000 | -104.00 | failed: F8 failed | the charges are still those of F4
            """)
    void aBillReadyRebillCreditsWhatWasBilledThoughItStatesNoQuantity(
            int billed, String credit, String outline, String words) {
        Document rebill = amountsAlone(Invoices.original(BILL_READY, JANUARY.restated(billed)));

        expect(
                outline,
                words,
                bri008(Invoices.plusCharge(BILL_READY, rebill, "ADJ010", credit))
                        .grade(NY, "BRI008"));
    }

    @Test
    void withNoCreditTheFirstInvoiceMustHaveBeenCancelled() {
        bri008(Invoices.original(BILL_READY, JANUARY.restated(1200)));
        expect("failed: F8 failed", "a credit for the cancelled charges", files.grade(NY, "BRI008"));

        expect(
                "passed",
                files.send(Invoices.cancel(Invoices.original(BILL_READY, JANUARY)))
                        .grade(NY, "BRI008"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000  | 20260131 | passed
            10000 | 20260131 | failed
            1000  | 20260130 | failed
            """)
    void usageThatWasSentAgainStillBindsItsInvoice(int billed, String end, String outline) {
        Customer customer = Customer.pennsylvania().rateReady();
        Document usage = Usages.unmetered(customer, JANUARY);
        files.enrolled(
                        customer,
                        Usages.monthly(customer, JANUARY.using(5)),
                        usage.sentAt(usage.sentAt().plusHours(1)))
                .send(Invoices.original(customer, JANUARY.using(billed)).with("DTM*151", 2, end));

        ScenarioGrade grade = files.grade(ExampleScenarios.about("example-pa"), "B.203");

        assertThat(grade.status().label()).isEqualTo(outline);
    }

    @Test
    void aReissueHasTheDatesOfItsUsage() {
        Customer customer = Customer.pennsylvania();
        Document invoice = Invoices.original(customer, JANUARY);
        files.enrolled(customer, Usages.unmetered(customer, JANUARY), invoice, Invoices.reversal(invoice))
                .send(Invoices.reissue(invoice).with("DTM*151", 2, "20260130"), Remittances.paying(customer, JANUARY));

        expect("failed: F5b failed", "(invoice-period", files.grade(ExampleScenarios.about("example-pa"), "B.304"));
    }

    private TestFiles month(Document invoice) {
        return files.enrolled(RATE_READY, Usages.monthly(RATE_READY, JANUARY), invoice);
    }

    private TestFiles bri008(Document rebill) {
        Document usage = Usages.monthly(BILL_READY, JANUARY);
        Document invoice = amountsAlone(Invoices.original(BILL_READY, JANUARY));
        return files.enrolled(BILL_READY, usage, invoice, Advices.positive(BILL_READY, invoice), Usages.cancel(usage))
                .send(Usages.monthly(BILL_READY, JANUARY.restated(1200)), rebill, Advices.positive(BILL_READY, rebill));
    }

    private static Document amountsAlone(Document invoice) {
        String energy = Invoices.energyCharge(BILL_READY);
        return invoice.with(energy, 8, "").with(energy, 9, "").with(energy, 10, "");
    }
}

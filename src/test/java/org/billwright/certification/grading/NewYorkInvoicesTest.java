package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.certification.grading.TestFiles.frame;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillOption;
import org.billwright.facts.Role;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exchanges written from the worksheets of Supplement 4, each beside a near miss. */
class NewYorkInvoicesTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final Customer BILL_READY = Customer.newYork();
    private static final Customer RATE_READY = BILL_READY.rateReady();

    private final TestFiles files;

    NewYorkInvoicesTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    private TestFiles leadIn(Customer customer) {
        return files.send(Enrollments.enrolled(customer)).send(Usages.monthly(customer, JANUARY));
    }

    @Test
    void aPlainRateReadyMonthPassesRri001AndBeginsNothingElse() {
        Grades grades =
                leadIn(RATE_READY).send(Invoices.original(RATE_READY, JANUARY)).grade(NY);

        expect("passed", grades.byId("RRI001"));
        assertThat(grades.byId("RRI001").account()).isEqualTo("0012345678");
        assertThat(grades.count(Status.NOT_STARTED))
                .isEqualTo(grades.applicable().size() - 1);
    }

    @Test
    void severalPlainMonthsFailNothing() {
        leadIn(RATE_READY)
                .send(
                        Invoices.original(RATE_READY, JANUARY),
                        Usages.monthly(RATE_READY, FEBRUARY),
                        Invoices.original(RATE_READY, FEBRUARY));
        Grades grades = files.grade(NY);

        assertThat(TestFiles.with(Status.PASSED, grades)).containsExactly("RRI001");
        assertThat(TestFiles.with(Status.FAILED, grades)).isEmpty();
    }

    @Test
    void aPlainBillReadyMonthPassesOnlyTheTwoScenariosThatAskNoMore() {
        Document invoice = Invoices.original(BILL_READY, JANUARY);
        Grades grades = leadIn(BILL_READY)
                .send(invoice, Advices.positive(BILL_READY, invoice))
                .grade(NY);

        assertThat(TestFiles.with(Status.PASSED, grades)).containsExactly("BRI001", "BRI004");
        assertThat(TestFiles.with(Status.FAILED, grades)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"RRI002", "RRI003", "RRI004", "RRI007", "RRI008"})
    void aPlainMonthFailsAScenarioThatItIsOfferedFor(String id) {
        expect(
                id.compareTo("RRI007") < 0 ? "failed: F4 failed" : "failed: F4 failed, F5 not-started",
                leadIn(RATE_READY).send(Invoices.original(RATE_READY, JANUARY)).grade(NY, id));
    }

    @ParameterizedTest
    @CsvSource({
        "'', B, .08, passed",
        "'', B, .095, failed: F4 failed",
        "'', '', .08, failed: F4 failed",
        "'', Z, .08, failed: F4 failed",
        "B, '', .08, failed: F4 failed"
    })
    void rri002BillsEachOfTwoMetersAtItsOwnRate(String first, String second, String rate, String outline) {
        int cents = new BigDecimal(rate).movePointRight(4).intValueExact();
        Document invoice = Invoices.original(RATE_READY, JANUARY.using(900))
                .with("IT1", 9, "METER")
                .with("REF*RB", "REF*MG*" + RATE_READY.meter() + first);
        Document both = invoice.with(
                        "TDS",
                        "IT1*2*****SV*EL*C3*METER",
                        "REF*MG*" + RATE_READY.meter() + second,
                        "DTM*150*20260101",
                        "DTM*151*20260131",
                        "SLN*3**A",
                        "SAC*C**EU*ENC001*%d***%s*KH*100".formatted(cents, rate),
                        "TDS*" + (Integer.parseInt(invoice.element("TDS", 1)) + cents))
                .with("CTT", "CTT*2");

        expect(
                outline,
                files.enrolled(RATE_READY, Usages.twoMeters(RATE_READY, JANUARY, "A"), both)
                        .grade(NY, "RRI002"));
    }

    @Test
    void rri005CancelsAndRebills() {
        expect("passed", rebill(Usages.monthly(RATE_READY, JANUARY.restated(900))));
    }

    @Test
    void rri005FailsWhenTheRestatementComesBeforeTheCancel() {
        ScenarioGrade grade =
                rebill(Usages.monthly(RATE_READY, JANUARY.restated(900)).sentAt("2026-02-04T09:00"));

        assertThat(grade.status()).isEqualTo(Status.FAILED);
        assertThat(frame(grade, "F7").found()).contains("It was sent before F5");
    }

    private ScenarioGrade rebill(Document restated) {
        Document invoice = Invoices.original(RATE_READY, JANUARY);
        return leadIn(RATE_READY)
                .send(invoice, Usages.cancel(Usages.monthly(RATE_READY, JANUARY)), Invoices.cancel(invoice), restated)
                .send(Invoices.original(RATE_READY, JANUARY.restated(900)))
                .grade(NY, "RRI005");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-02-01, 2026-02-15, passed",
        "2026-02-16, 2026-02-28, passed",
        "2026-03-01, 2026-03-31, failed: F6 failed"
    })
    void rri006BillsEitherSideOfTheChange(String start, String end, String outline) {
        Document change = Enrollments.changeBillOption(RATE_READY, LocalDate.parse("2026-02-16"))
                .sentAt("2026-02-05T09:00");
        Cycle offCycle = Cycle.of(start, end);
        leadIn(RATE_READY.billed(BillOption.DUAL))
                .send(
                        change,
                        Enrollments.accept(change),
                        Usages.monthly(RATE_READY, offCycle),
                        Invoices.original(RATE_READY, offCycle));

        expect(outline, files.grade(NY, "RRI006"));
    }

    @ParameterizedTest
    @CsvSource({"CRI, passed", "A76, failed: F5 failed"})
    void rri007NeedsAFittingCode(String code, String outline) {
        Document invoice = Invoices.original(RATE_READY, JANUARY).with("BIG", 5, "NOSUCH867");

        expect(
                outline,
                leadIn(RATE_READY)
                        .send(invoice, Advices.reject(RATE_READY, invoice, code))
                        .grade(NY, "RRI007"));
    }

    @Test
    void aMissing824FailsTheFrame() {
        Grades grades = leadIn(RATE_READY)
                .send(Invoices.original(RATE_READY, JANUARY).with("BIG", 5, "NOSUCH867"))
                .grade(NY);

        assertThat(expect("failed: F5 failed", grades.byId("RRI007")).next())
                .isEqualTo(new Turn(Role.SUPPLIER, "The supplier must send the 824 application advice (reject)."));
    }

    @Test
    void an824ThatNamesAnotherInvoiceFails() {
        Document invoice = Invoices.original(RATE_READY, JANUARY).with("BIG", 5, "NOSUCH867");
        leadIn(RATE_READY)
                .send(invoice, Advices.reject(RATE_READY, invoice, "CRI").with("OTI", 3, "OTHER1"));

        assertThat(frame(expect("failed: F5 failed", files.grade(NY, "RRI007")), "F5")
                        .found())
                .contains("It names OTHER1");
    }

    @Test
    void an824AgainstAGoodInvoiceFailsEitherScenario() {
        Document invoice = Invoices.original(RATE_READY, JANUARY);
        Grades grades = leadIn(RATE_READY)
                .send(invoice, Advices.reject(RATE_READY, invoice, "CRI"))
                .grade(NY);

        expect("failed: F4 failed, F5 failed", grades.byId("RRI007"));
        expect("failed: F4 failed", grades.byId("RRI001"));
    }

    @Test
    void rri008LinksTheWrongAccountNumberByItsUsage() {
        Document invoice = Invoices.original(RATE_READY, JANUARY).with("REF*12", 2, "9999999999");
        leadIn(RATE_READY.numbered("0099000001"));
        Grades grades = leadIn(RATE_READY)
                .send(invoice, Advices.reject(RATE_READY.numbered("9999999999"), invoice, "A76"))
                .grade(NY);

        assertThat(expect("passed", grades.byId("RRI008")).account()).isEqualTo("0012345678");
        assertThat(TestFiles.with(Status.PASSED, grades)).containsExactly("RRI008");
    }

    @ParameterizedTest
    @CsvSource({"BAL*Y*0R, failed: F4 failed", "CTT, passed"})
    void bri003NeedsAllFourBudgetBalances(String removed, String outline) {
        Document invoice = Invoices.budget(BILL_READY, JANUARY, "90.00").without(removed);

        expect(
                outline,
                leadIn(BILL_READY)
                        .send(invoice, Advices.positive(BILL_READY, invoice))
                        .grade(NY, "BRI003"));
    }

    @Test
    void bri008RestatesWithoutCancellingTheInvoice() {
        Document invoice = Invoices.original(BILL_READY, JANUARY);
        Document rebill = Invoices.plusCharge(
                BILL_READY, Invoices.original(BILL_READY, JANUARY.restated(1200)), "ADJ010", "-104.00");
        leadIn(BILL_READY)
                .send(
                        invoice,
                        Advices.positive(BILL_READY, invoice),
                        Usages.cancel(Usages.monthly(BILL_READY, JANUARY)))
                .send(Usages.monthly(BILL_READY, JANUARY.restated(1200)), rebill);
        expect("incomplete: F9 not-started", files.grade(NY, "BRI008"));

        expect("passed", files.send(Advices.positive(BILL_READY, rebill)).grade(NY, "BRI008"));
    }

    @Test
    void bri010BillsAnInterimNotice() {
        Document invoice = Invoices.original(BILL_READY, JANUARY);
        files.send(Enrollments.enrolled(BILL_READY))
                .send(Usages.interimNotice(BILL_READY, JANUARY), invoice, Advices.positive(BILL_READY, invoice));

        assertThat(TestFiles.with(Status.PASSED, files.grade(NY))).containsExactly("BRI010");
    }

    @ParameterizedTest
    @CsvSource({"2026-02-01, passed", "2026-02-15, 'failed: F5 failed, F6 incomplete'"})
    void bri011ReadsTheMeterUpToTheChange(String effective, String outline) {
        Document change = Enrollments.changeBillOption(BILL_READY.billed(BillOption.DUAL), LocalDate.parse(effective))
                .sentAt("2026-01-15T09:00");
        Document invoice = Invoices.original(BILL_READY, JANUARY);
        leadIn(BILL_READY).send(change, Enrollments.accept(change), invoice, Advices.positive(BILL_READY, invoice));

        expect(outline, files.grade(NY, "BRI011"));
    }

    @ParameterizedTest
    @CsvSource({"SUM, passed", "OBW, failed: F5 failed"})
    void bri013TakesTheCodeOfWhateverTheFaultIs(String code, String outline) {
        Document invoice = Invoices.original(BILL_READY, JANUARY).with("TDS", "TDS*10500");

        expect(
                outline,
                leadIn(BILL_READY)
                        .send(invoice, Advices.reject(BILL_READY, invoice, code))
                        .grade(NY, "BRI013"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-02-10T09:00 | late_invoice=resubmit | passed
            2026-02-10T09:00 | late_invoice=hold     | incomplete: F5 incomplete
            2026-02-03T09:00 | late_invoice=resubmit | incomplete: F4 incomplete
            2026-02-03T09:00 | bill_window_days=     | passed
            """)
    void bri014NeedsALateInvoice(String sentAt, String cell, String outline) {
        Document invoice = Invoices.original(BILL_READY, JANUARY).sentAt(sentAt);

        expect(
                outline,
                leadIn(BILL_READY)
                        .send(invoice, Advices.reject(BILL_READY, invoice, "OBW"))
                        .grade(ExampleScenarios.about("example-ny", cell), "BRI014"));
    }

    @Test
    void bri014SaysThatTheInvoiceIsHeldWhereTheUtilityHoldsIt() {
        Document invoice = Invoices.original(BILL_READY, JANUARY).sentAt("2026-02-10T09:00");
        leadIn(BILL_READY).send(invoice, Advices.held(BILL_READY, invoice));

        expect("incomplete: F5 incomplete", "word that the invoice must be sent again", files.grade(NY, "BRI014"));
        expect("passed", files.grade(ExampleScenarios.about("example-ny", "late_invoice=hold"), "BRI014"));
    }

    @Test
    void anInvoiceForAnotherMonthDoesNotBillTheUsage() {
        leadIn(RATE_READY).send(Invoices.original(RATE_READY, FEBRUARY));

        assertThat(files.grade(NY, "RRI001").status().settled()).isFalse();
    }

    @Test
    void theWrongSenderFailsTheFrame() {
        Document invoice = Invoices.original(RATE_READY, JANUARY).between(RATE_READY.supplier(), RATE_READY.utility());

        assertThat(frame(
                                expect(
                                        "failed: F4 failed",
                                        leadIn(RATE_READY).send(invoice).grade(NY, "RRI001")),
                                "F4")
                        .found())
                .contains("The supplier sent it");
    }
}

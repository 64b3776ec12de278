package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.DeliveryRequirements;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exchanges written from the worksheets of the two Pennsylvania plans, each beside a near miss. */
class PennsylvaniaTest {
    private static final ScenarioList PA = ExampleScenarios.about("example-pa");
    private static final ScenarioList GAS = ExampleScenarios.about("example-pa-gas");
    private static final Customer CUSTOMER = Customer.pennsylvania();
    private static final Customer DUAL = CUSTOMER.billed(BillOption.DUAL);

    private final TestFiles files;

    PennsylvaniaTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    private TestFiles enrolled(Customer customer) {
        return files.send(Enrollments.enrolled(customer));
    }

    @ParameterizedTest
    @ValueSource(strings = {"example-pa", "example-pa-gas"})
    void aPlainMonthPassesOnlyTheConnectivityTest(String utility) {
        Customer customer =
                utility.equals("example-pa") ? CUSTOMER : CUSTOMER.rateReady().at(Party.EXAMPLE_PA_GAS);
        Grades grades = enrolled(customer)
                .send(Usages.monthly(customer, JANUARY), Invoices.original(customer, JANUARY))
                .grade(ExampleScenarios.about(utility));

        assertThat(TestFiles.with(Status.PASSED, grades)).containsExactly("C.501");
        assertThat(TestFiles.with(Status.FAILED, grades)).isEmpty();
    }

    @Test
    void c501TakesAnyFileFromTheUtilityAndIts997() {
        EdiFile file = EdiFile.of(Document.of(
                "810", CUSTOMER.utility(), CUSTOMER.supplier(), "2026-01-05T09:00", "BIG*20260105*PING\nTDS*0"));
        expect("incomplete: F2 not-started", files.file(file).grade(PA, "C.501"));

        expect("passed", files.file(file.acknowledgment()).grade(PA, "C.501"));
    }

    @ParameterizedTest
    @CsvSource({"A76, passed", "A13, failed: F2 failed"})
    void e001IsRefusedForItsAccount(String code, String outline) {
        Document request = Enrollments.request(CUSTOMER);

        expect(outline, files.send(request, Enrollments.refuse(request, code)).grade(PA, "E.001"));
    }

    @Test
    void e001FailsWhenTheEnrollmentIsAccepted() {
        expect("failed: F2 failed", enrolled(CUSTOMER).grade(PA, "E.001"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void e002AsksForHistoryInTheEnrollmentOrApart(boolean apart) {
        Document history = Enrollments.historyRequest(CUSTOMER);
        Document change = Enrollments.changeBillOption(DUAL, FEBRUARY.start());
        if (apart) {
            enrolled(CUSTOMER).send(history, Enrollments.accept(history));
        } else {
            String account = "REF*12*" + CUSTOMER.account();
            files.send(
                    Enrollments.request(CUSTOMER).plus("LIN*H1*SH*EL*SH*HU", "ASI*7*029", account),
                    Enrollments.accept(CUSTOMER).plus("LIN*H1*SH*EL*SH*HU", "ASI*WQ*029", account));
        }

        expect(
                "passed",
                files.send(Usages.history(CUSTOMER), change, Enrollments.refuse(change, "FRB"))
                        .grade(PA, "E.002"));
        assertThat(files.grade(PA, "E.003").status()).isEqualTo(Status.FAILED);
    }

    @Test
    void e003FollowsTheAccountToItsNewNumber() {
        Document change = Enrollments.renumber(CUSTOMER, "0087650000", FEBRUARY.start());

        expect(
                "passed",
                enrolled(CUSTOMER).send(change, Enrollments.accept(change)).grade(PA, "E.003"));
    }

    @ParameterizedTest
    @CsvSource({"example-pa, CCE, passed", "example-pa-gas, B38, passed", "example-pa-gas, CCE, failed: F3 failed"})
    void e004NeedsTheDropReasonThatItsPlanNames(String utility, String reason, String outline) {
        Customer customer = utility.equals("example-pa") ? DUAL : DUAL.at(Party.EXAMPLE_PA_GAS);
        enrolled(customer)
                .send(
                        Enrollments.dropBySupplier(customer, JANUARY.end()).with("REF*1P", 2, reason),
                        Enrollments.acceptDrop(customer, JANUARY.end()));

        expect(outline, files.grade(ExampleScenarios.about(utility), "E.004"));
    }

    @Test
    void e005DropsAndReinstates() {
        Document drop = Enrollments.dropByUtility(CUSTOMER, JANUARY.end());
        Document back = Enrollments.reinstate(CUSTOMER, JANUARY.end());
        Grades grades = enrolled(CUSTOMER)
                .send(drop, Enrollments.accept(drop), back, Enrollments.accept(back))
                .grade(PA);

        assertThat(TestFiles.with(Status.PASSED, grades)).containsExactly("C.501", "E.005");
    }

    @Test
    void b101PassesOnAn824AgainstUsageThatLooksRight() {
        Document first = Usages.twoMeters(DUAL, JANUARY, "A").after("QTY*D1", "QTY*D1*12*K1");
        Document second = Usages.monthly(DUAL, FEBRUARY);
        enrolled(DUAL).send(first, Usages.cancel(first), Usages.twoMeters(DUAL, JANUARY.restated(900), "A"), second);
        expect("failed: F6 failed", files.grade(PA, "B.101"));

        expect(
                "passed",
                files.send(Advices.reject(DUAL.numbered("1111111111"), second, "A76"))
                        .grade(PA, "B.101"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1111111111 | passed", "0087654321 | failed: F5c failed, F6 failed"})
    void theVariantsB101NeedsTheWrongNumberInTheFile(String account, String outline) {
        Customer customer = DUAL.at(Party.EXAMPLE_PA_GAS);
        Document first = Usages.twoMeters(customer, JANUARY, "A");
        Document second = Usages.monthly(customer.numbered(account), FEBRUARY);
        enrolled(customer)
                .send(first, Usages.cancel(first), Usages.twoMeters(customer, JANUARY.restated(900), "A"), second);

        expect(
                outline,
                files.send(Advices.reject(customer.numbered(account), second, "A76"))
                        .grade(GAS, "B.101"));
    }

    @Test
    void b104NeedsPeakRegisters() {
        expect(
                "failed: F3 failed",
                enrolled(DUAL).send(Usages.monthly(DUAL, JANUARY)).grade(PA, "B.104"));
        expect("passed", files.send(Usages.timeOfUse(DUAL, FEBRUARY)).grade(PA, "B.104"));
    }

    @Test
    void b105MovesFromIntervalsToASummary() {
        Document change = Enrollments.changeBillOption(DUAL, FEBRUARY.start())
                .without("REF*TD")
                .before("DTM*007", "REF*TD*REF17", "REF*17*SUMMARY")
                .sentAt("2026-02-05T09:00");
        enrolled(DUAL)
                .send(
                        Usages.interval(DUAL, JANUARY),
                        change,
                        Enrollments.accept(change),
                        Usages.monthly(DUAL, FEBRUARY));

        assertThat(TestFiles.with(Status.PASSED, files.grade(PA))).containsExactly("C.501", "B.102", "B.105");
    }

    @Test
    void b201RunsWithoutThe568WhereThatIsUnsupported() {
        Customer customer = CUSTOMER.rateReady();
        enrolled(customer)
                .together(
                        Invoices.original(customer, JANUARY).before("IT1", "BAL*P*YB*0", "BAL*M*YB*106.00"),
                        Usages.twoMeters(customer, JANUARY, "A").after("QTY*D1", "QTY*D1*12*K1"))
                .send(Remittances.paying(customer, JANUARY));

        expect("incomplete: F4a not-started", files.grade(PA, "B.201"));
        expect("passed: F4a waived", files.grade(ExampleScenarios.about("example-pa", "unsupported=568"), "B.201"));
    }

    @Test
    void b202AsksNoDemandOfGas() {
        Customer gas = CUSTOMER.gas();

        expect(
                "passed",
                enrolled(gas)
                        .send(Usages.monthly(gas, JANUARY), Invoices.original(gas, JANUARY))
                        .grade(GAS, "B.202"));
    }

    @Test
    void b303SendsBothMonthsInOneInterchange() {
        expect(
                "passed",
                missedWindow()
                        .together(Invoices.original(CUSTOMER, JANUARY), Invoices.original(CUSTOMER, FEBRUARY))
                        .grade(PA, "B.303"));
    }

    @Test
    void b303FailsWhenTheyComeApart() {
        Document february = Invoices.original(CUSTOMER, FEBRUARY);
        missedWindow().send(Invoices.original(CUSTOMER, JANUARY).sentAt(february.sentAt()), february);

        assertThat(TestFiles.frame(files.grade(PA, "B.303"), "F7b").found()).contains("in the same interchange");
    }

    @Test
    void b303NeedsNoResendWhereLateInvoicesAreHeld() {
        missedWindow().send(Invoices.original(CUSTOMER, FEBRUARY));

        expect("passed: F7a waived", files.grade(ExampleScenarios.about("example-pa", "late_invoice=hold"), "B.303"));
    }

    private TestFiles missedWindow() {
        Document invoice = Invoices.original(CUSTOMER, JANUARY);
        return enrolled(CUSTOMER)
                .send(
                        Usages.monthly(CUSTOMER, JANUARY),
                        invoice,
                        Advices.reject(CUSTOMER, invoice, "OBW"),
                        Usages.monthly(CUSTOMER, FEBRUARY));
    }

    @ParameterizedTest
    @CsvSource({"1, passed", "3, failed: F5b failed"})
    void b304ReversesBeforeItReissues(int hours, String outline) {
        Document invoice = Invoices.original(CUSTOMER, JANUARY);
        enrolled(CUSTOMER)
                .send(
                        Usages.unmetered(CUSTOMER, JANUARY),
                        invoice,
                        Invoices.reversal(invoice).sentAt(invoice.sentAt().plusHours(hours)))
                .send(Invoices.reissue(invoice), Remittances.paying(CUSTOMER, JANUARY));

        expect(outline, files.grade(PA, "B.304"));
    }

    @Test
    void b305WantsTheCancelOnlyWhereTheUtilityDoes() {
        ScenarioList cancelFirst = ExampleScenarios.about("example-pa", "cancel_rebill=cancel-then-restate");
        Document usage = Usages.monthly(CUSTOMER, JANUARY);
        Document invoice = Invoices.original(CUSTOMER, JANUARY);
        enrolled(CUSTOMER)
                .send(
                        usage,
                        invoice,
                        Usages.cancel(usage),
                        Usages.monthly(CUSTOMER, JANUARY.restated(900)),
                        Invoices.original(CUSTOMER, JANUARY.restated(900)));
        expect("passed: F6a waived", files.grade(PA, "B.305"));
        expect("failed: F6a not-started, F6b failed", files.grade(cancelFirst, "B.305"));

        expect("passed", files.send(Invoices.cancel(invoice)).grade(cancelFirst, "B.305"));
    }

    @Test
    void g100HasNoAccount() {
        ScenarioGrade grade = files.send(DeliveryRequirements.daily(CUSTOMER.gas(), JANUARY.start(), 120))
                .grade(GAS, "G.100");

        assertThat(expect("passed", grade).account()).isNull();
    }

    @Test
    void theLeadInCannotBeSkippedInPennsylvania() {
        assertThat(files.send(Usages.timeOfUse(DUAL, JANUARY))
                        .grade(PA, "B.104")
                        .status()
                        .settled())
                .isFalse();
    }
}

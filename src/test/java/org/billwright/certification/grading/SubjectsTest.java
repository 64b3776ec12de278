package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario passes only if its subject is in the files, or a person has recorded it. */
class SubjectsTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final Customer BILL_READY = Customer.newYork();
    private static final Customer RATE_READY = Customer.newYork().rateReady();
    private static final ScenarioList PHASE_ONE = Rehearsals.list("example-ny", Choices.inPhase(1));

    private final TestFiles files;

    SubjectsTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BAL*M*J9*80.00  | passed
            BAL*M*YB*185.20 | passed
            BAL*M*YB*105.20 | incomplete: F1 incomplete
            BAL*M*J9*0      | incomplete: F1 incomplete
            """)
    void arrearsAreMoreThanThisInvoice(String balance, String outline) {
        files.unacknowledged(Invoices.plusCharge(RATE_READY, Invoices.original(RATE_READY, JANUARY), "LPC001", "1.20")
                .before("IT1", balance));

        expect(outline, files.grade(PHASE_ONE).byId("URR-UTIL03a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EV | late_invoice=     | UBR-UTIL824AA02 | passed
            82 | late_invoice=     | UBR-UTIL824AA02 | incomplete: F1 incomplete
            82 | late_invoice=     | UBR-UTIL824AA03 | passed
            EV | late_invoice=     | UBR-UTIL824AA03 | incomplete: F1 incomplete
            82 | late_invoice=hold | UBR-UTIL824AA02 | incomplete: F1 incomplete
            """)
    void theTwoNoticesOfALateInvoiceDifferWhateverTheUtilitysRowSays(
            String action, String cell, String id, String outline) {
        files.unacknowledged(Advices.reject(BILL_READY, Invoices.original(BILL_READY, JANUARY), "OBW")
                .with("BGN", 8, action));

        expect(outline, files.grade(Rehearsals.list("example-ny", Choices.inPhase(1), cell), id));
    }

    @Test
    void ubrEm02NeedsTheChangeFromDualBillingOrARecord() {
        files.unacknowledged(Invoices.budget(BILL_READY, JANUARY, "90.00").before("BAL", "PID*F*GEN***WELCOME*R1"));
        expect("incomplete: F0 waived, F1 incomplete", files.grade(PHASE_ONE).byId("UBR-EM02"));
        expect("passed: F0 waived", files.grade(PHASE_ONE, "UBR-EM02", TestFiles.recordOf("UBR-EM02")));

        files.unacknowledged(Enrollments.changeBillOption(BILL_READY, JANUARY.start()));

        expect("passed", files.grade(PHASE_ONE, "UBR-EM02"));
    }

    @Test
    void twoOrdinaryMonthsShowNoMissedWindow() {
        Document january = Invoices.original(BILL_READY, JANUARY);
        ScenarioList holding = Rehearsals.list("example-ny", Choices.inPhase(1), "late_invoice=hold");
        files.unacknowledged(january, Invoices.original(BILL_READY, FEBRUARY));

        assertThat(files.grade(PHASE_ONE, "UBR-EM04").status()).isEqualTo(Status.INCOMPLETE);
        assertThat(files.grade(holding, "UBR-EM04").status()).isEqualTo(Status.INCOMPLETE);
        assertThat(files.unacknowledged(Advices.held(BILL_READY, january))
                        .grade(holding, "UBR-EM04")
                        .status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void bri001HasOneMeter() {
        expect(
                "failed: F3 failed",
                billed(Usages.twoMeters(BILL_READY, JANUARY, "A"), Invoices.original(BILL_READY, JANUARY))
                        .grade(NY, "BRI001"));
    }

    @Test
    void bri003HasAnInstallmentAndNotOnlyBalances() {
        Document invoice = Invoices.original(BILL_READY, JANUARY)
                .before("IT1", "BAL*Y*46*0", "BAL*Y*0S*0", "BAL*Y*0R*0", "BAL*M*41*0");

        expect(
                "failed: F4 failed",
                "the budget installment",
                billed(Usages.monthly(BILL_READY, JANUARY), invoice).grade(NY, "BRI003"));
    }

    @Test
    void bri006MayChargeForUnmeteredUsageAtTheAccountLevel() {
        Grades grades = billed(Usages.unmetered(BILL_READY, JANUARY), Invoices.original(BILL_READY, JANUARY))
                .grade(NY);

        assertThat(TestFiles.with(Status.PASSED, grades)).containsExactly("BRI004", "BRI006");
    }

    @Test
    void aBlankCellExcusesNoScenarioFromItsOwnSubject() {
        billed(Usages.monthly(BILL_READY, JANUARY), Invoices.original(BILL_READY, JANUARY));

        assertThat(TestFiles.with(Status.PASSED, files.grade(ExampleScenarios.about("example-ny", "meter_types="))))
                .containsExactly("BRI001", "BRI004");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            example-pa     | 12 | passed
            example-pa     | 11 | failed: F2c failed
            example-pa-gas | 12 | passed
            example-pa-gas | 1  | failed: F2c failed
            """)
    void e002SendsAYear(String utility, int months, String outline) {
        Customer customer = Customer.pennsylvania()
                .billed(BillOption.DUAL)
                .at(utility.endsWith("gas") ? Party.EXAMPLE_PA_GAS : Party.EXAMPLE_PA);
        Document request = Enrollments.historyRequest(customer);
        Document change = Enrollments.changeBillOption(customer, FEBRUARY.start());
        Document history = Usages.history(customer);
        for (int month = -12; month < -months; month++) {
            Cycle dropped = Cycle.month(month);
            history = history.replacing(
                            basic(dropped.start()), basic(Cycle.month(-1).start()))
                    .replacing(basic(dropped.end()), basic(Cycle.month(-1).end()));
        }
        files.enrolled(
                customer,
                request,
                Enrollments.accept(request),
                history.sentAt(request.sentAt().plusDays(2)),
                change,
                Enrollments.accept(change));

        expect(outline, files.grade(ExampleScenarios.about(utility), "E.002"));
    }

    @Test
    void aRequestForHistoryIsNotCodedAsADrop() {
        Customer customer = Customer.pennsylvania().billed(BillOption.DUAL);
        files.enrolled(customer, Enrollments.historyRequest(customer).with("ASI", 2, "024"));

        assertThat(TestFiles.frame(files.grade(ExampleScenarios.about("example-pa"), "E.002"), "F1b")
                        .found())
                .contains("Its ASI02 is 024");
    }

    @Test
    void oneInvoiceForTwoMonthsShowsTheMissedWindow() {
        files.unacknowledged(Invoices.original(BILL_READY, FEBRUARY)
                .before(
                        "TDS",
                        "IT1*2*****SV*EL*C3*ACCOUNT",
                        "DTM*150*20260101",
                        "DTM*151*20260131",
                        "SLN*3**A",
                        "SAC*C**EU*ENC001*9500")
                .with("TDS", "TDS*19900")
                .with("CTT", "CTT*2"));

        expect("passed: F0 waived, F1 waived", files.grade(PHASE_ONE, "UBR-EM04"));
    }

    private static String basic(LocalDate date) {
        return date.format(DateTimeFormatter.BASIC_ISO_DATE);
    }

    private TestFiles billed(Document usage, Document invoice) {
        return files.enrolled(BILL_READY, usage, invoice, Advices.positive(BILL_READY, invoice));
    }
}

package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Invoices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sample transactions with no lead-in and no 997. */
class PhaseOneTest {
    private static final ScenarioList NY = ExampleScenarios.about(Choices.inPhase(1), "example-ny");
    private static final Customer BILL_READY = Customer.newYork();
    private static final Customer RATE_READY = BILL_READY.rateReady();

    private final TestFiles files;

    PhaseOneTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    private List<String> passed() {
        return TestFiles.with(Status.PASSED, files.grade(NY));
    }

    @Test
    void aCancelMustNameItsOriginal() {
        Document invoice = Invoices.original(RATE_READY, JANUARY);
        files.unacknowledged(
                invoice, Invoices.cancel(invoice).with("REF*OI", 2, "OTHER").withId("X1"));
        expect("failed: F2 failed", files.grade(NY, "URR-UTIL01b"));

        files.unacknowledged(Invoices.cancel(invoice));
        assertThat(passed()).containsExactly("URR-UTIL01a", "URR-UTIL01b", "URR-UTIL04a");
    }

    @Test
    void oneRestatementOfThreeMonthsTakesThePlaceOfThree() {
        Stream.of(JANUARY, FEBRUARY, MARCH)
                .map(cycle -> Invoices.original(RATE_READY, cycle))
                .forEach(invoice ->
                        files.unacknowledged(invoice, Invoices.cancel(invoice).sentAt("2026-04-06T09:00")));
        Grades grades = files.unacknowledged(Invoices.original(
                        RATE_READY, Cycle.of("2026-01-01", "2026-03-31").restated(2800)))
                .grade(NY);

        assertThat(TestFiles.with(Status.PASSED, grades))
                .isEqualTo(ExampleScenarios.ids("URR-UTIL01a..b URR-UTIL04a..c URR-UTIL05a..c URR-UTIL06d"));
        assertThat(TestFiles.with(Status.WAIVED, grades)).isEqualTo(ExampleScenarios.ids("URR-UTIL06a..c"));
    }

    @Test
    void threeRestatementsTakeThePlaceOfOne() {
        Stream.of(JANUARY, FEBRUARY, MARCH)
                .forEach(cycle -> files.unacknowledged(
                        Invoices.original(BILL_READY, cycle),
                        Invoices.original(BILL_READY, cycle.restated(900)).sentAt("2026-05-04T09:00")));
        Grades grades = files.unacknowledged(Invoices.original(BILL_READY, Cycle.month(4)))
                .grade(NY);

        expect("passed", grades.byId("UBR-EM03e"));
        assertThat(grades.byId("UBR-EM03d").status()).isEqualTo(Status.WAIVED);
    }

    @Test
    void urrUtil08DropsTheUnmeteredLevelWhereThereIsNone() {
        files.unacknowledged(Invoices.original(RATE_READY, JANUARY)
                .with(
                        "TDS",
                        "IT1*2*****SV*EL*C3*METER",
                        "TXI*LS*.40*.04****A*10",
                        "REF*MG*M1",
                        "DTM*150*20260101",
                        "DTM*151*20260131",
                        "SLN*3**A",
                        "SAC*C**EU*BAS001*1000***10*MO*1",
                        "TDS*11440")
                .with("CTT", "CTT*2"));

        expect("failed: F1 failed", files.grade(NY, "URR-UTIL08"));
        expect(
                "passed",
                files.grade(
                        ExampleScenarios.about(Choices.inPhase(1), "example-ny", "meter_types=demand"), "URR-UTIL08"));
    }

    @ParameterizedTest
    @CsvSource({
        "RATE_READY, A76, URR-EM824AA01",
        "RATE_READY, SUM, URR-EM824AA02",
        "BILL_READY, FRF, UBR-UTIL824AA01",
        "BILL_READY, OBW, UBR-UTIL824AA03"
    })
    void an824IsGradedOnItsOwnContent(BillOption option, String code, String id) {
        Customer customer = BILL_READY.billed(option);
        files.unacknowledged(Advices.reject(customer, Invoices.original(customer, JANUARY), code));

        assertThat(passed()).containsExactly(id);
    }

    @Test
    void severalInvoicesMayBeConfirmedOneByOne() {
        files.unacknowledged(Advices.positive(BILL_READY, Invoices.original(BILL_READY, JANUARY)));
        assertThat(passed()).containsExactly("UBR-UTIL824PN01");

        files.unacknowledged(Advices.positive(BILL_READY, Invoices.original(BILL_READY, FEBRUARY)));
        assertThat(passed()).containsExactly("UBR-UTIL824PN01", "UBR-UTIL824PN02");
    }

    @Test
    void aSampleMustStillAddUp() {
        files.unacknowledged(Invoices.original(RATE_READY, JANUARY).with("TDS", "TDS*1"));

        assertThat(TestFiles.frame(expect("failed: F1 failed", files.grade(NY, "URR-UTIL01a")), "F1")
                        .found())
                .contains("invoice-total");
    }
}

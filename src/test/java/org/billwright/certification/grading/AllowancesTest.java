package org.billwright.certification.grading;

import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the plans leave to the parties: the fault, its reason, the order within a frame, and time. */
class AllowancesTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final ScenarioList PA = ExampleScenarios.about("example-pa");
    private static final Customer BILL_READY = Customer.newYork();
    private static final Customer IN_PA = Customer.pennsylvania();
    private static final Document USAGE = Usages.monthly(BILL_READY, JANUARY);
    private static final Document INVOICE = Invoices.original(BILL_READY, JANUARY);

    private final TestFiles files;

    AllowancesTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ENC001           | ZZZ999           | A13 | passed
            DTM*151*20260131 | DTM*151*20260130 | DIV | passed
            DTM*151*20260131 | DTM*151*20260130 | A76 | failed: F5 failed
            .095*KH          | .95*KH           | SUM | passed
            CTT*1            | CTT*1            | R50 | incomplete: F4 incomplete
            CTT*1            | CTT*1            | SUM | failed: F4 failed, F5 failed
            """)
    void bri013TakesAnyRealFault(String text, String replacement, String code, String outline) {
        Document invoice = INVOICE.replacing(text, replacement);

        expect(
                outline,
                files.enrolled(BILL_READY, USAGE, invoice, Advices.reject(BILL_READY, invoice, code))
                        .grade(NY, "BRI013"));
    }

    @Test
    void aFaultThatOnlyTheReceiverSeesPassesOnceAPersonRecordsIt() {
        files.enrolled(BILL_READY, USAGE, INVOICE, Advices.reject(BILL_READY, INVOICE, "R50"));

        expect("passed", "Recorded by edi-desk", files.grade(NY, "BRI013", TestFiles.recordOf("BRI013")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NTE*ADD*BAD XREF | passed            | Its reason is A13, other: "BAD XREF"
                             | failed: F5 failed | no NTE says what is wrong
            """)
    void a13NeedsAText(String note, String outline, String words) {
        Document invoice = INVOICE.with("BIG", 5, "NOSUCH867");
        Document advice = Advices.reject(BILL_READY, invoice, "A13");

        files.enrolled(BILL_READY, USAGE, invoice, note == null ? advice.without("NTE") : advice.with("NTE", note));

        expect(outline, words, files.grade(NY, "BRI012"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TOTAL DOES NOT ADD UP | passed
            CUSTOMER HAS MOVED    | incomplete: F1 incomplete
            """)
    void whereNoFileShowsTheFaultTheTextMustSpeakOfIt(String text, String outline) {
        Customer customer = BILL_READY.rateReady();
        files.unacknowledged(Advices.reject(customer, Invoices.original(customer, JANUARY), "A13")
                .with("NTE", 2, text));

        expect(outline, files.grade(Rehearsals.list("example-ny", Choices.inPhase(1)), "URR-EM824AA02"));
    }

    @Test
    void inOneFrameTheRestatedUsageMayLeaveBeforeTheCancel() {
        Document usage = Usages.monthly(IN_PA, JANUARY);
        Document cancel = Usages.cancel(usage);
        files.enrolled(IN_PA, usage, Invoices.original(IN_PA, JANUARY), cancel)
                .send(Usages.monthly(IN_PA, JANUARY.restated(900))
                        .sentAt(cancel.sentAt().minusMinutes(10)))
                .send(Invoices.original(IN_PA, JANUARY.restated(900)));

        expect("passed: F6a waived", files.grade(PA, "B.305"));
    }

    @Test
    void aLateInvoiceThatTheUtilityTakesPassesAndIsPaid() {
        Document late = INVOICE.sentAt("2026-02-10T09:00");
        files.enrolled(
                BILL_READY, USAGE, late, Advices.positive(BILL_READY, late), Remittances.paying(BILL_READY, JANUARY));

        expect("passed", "(bill-window", files.grade(NY, "BRI001"));
        expect("passed", files.grade(NY, "RA001"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20260210 | true  | passed                    |
            20260210 | false | passed                    | late by its own date
            20260203 | true  | incomplete: F4 incomplete | inside the bill window
            """)
    void aTestPlayedInOneDayGoesByTheDatesInside(String dated, boolean simulated, String outline, String words) {
        Document invoice = INVOICE.with("BIG", 1, dated);
        List<Document> played = new ArrayList<>(Enrollments.enrolled(BILL_READY));
        played.addAll(List.of(
                USAGE, invoice, Advices.reject(BILL_READY, invoice, "OBW").with("BGN", 3, dated)));
        played.forEach(document -> files.send(
                document.sentAt(LocalDateTime.parse("2026-01-05T09:00").plusHours(played.indexOf(document)))));

        ScenarioGrade grade = TestFiles.grade(new GradingRequest(
                        NY, files.files(), List.of("BRI014"), Map.of(), List.of(), null, false, simulated))
                .byId("BRI014");

        expect(outline, words, grade);
    }

    @Test
    void aSupplierWhoseClockIsAheadHasNotBilledCancelledUsage() {
        Document usage = Usages.monthly(IN_PA, JANUARY);
        Document invoice = Invoices.original(IN_PA, JANUARY);
        EdiFile inUtc =
                EdiFile.of(invoice.sentAt(invoice.sentAt().plusHours(5))).asTest();
        EdiFile cancel = EdiFile.of(Usages.cancel(usage).sentAt(invoice.sentAt().plusHours(1)))
                .asTest();
        files.enrolled(IN_PA, usage)
                .file(inUtc)
                .file(inUtc.acknowledgment()
                        .sentAt(invoice.sentAt().plusMinutes(10).toString()))
                .file(cancel)
                .file(cancel.acknowledgment()
                        .sentAt(invoice.sentAt().plusHours(7).toString()))
                .send(Usages.monthly(IN_PA, JANUARY.restated(900)), Invoices.original(IN_PA, JANUARY.restated(900)));

        expect("passed: F6a waived", files.grade(PA, "B.305"));
    }
}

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
import java.util.function.Function;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.Role;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Testing as it really goes: shared files, resends, simulated dates, and skipped lead-in. */
class UntidyTrafficTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Customer RATE_READY = CUSTOMER.rateReady();
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);

    private final Path folder;
    private final TestFiles testFiles;

    UntidyTrafficTest(@TempDir Path folder) {
        this.folder = folder;
        testFiles = new TestFiles(folder);
    }

    private TestFiles leadIn(Customer customer) {
        return testFiles.send(Enrollments.enrolled(customer)).send(Usages.monthly(customer, JANUARY));
    }

    private Grades interleaved(Map<String, String> accounts) {
        Customer budget = RATE_READY.numbered("0000000003");
        Customer plain = RATE_READY.numbered("0000000001");
        Function<Function<Customer, Document>, Document[]> both =
                make -> new Document[] {make.apply(budget), make.apply(plain)};
        testFiles
                .together(both.apply(Enrollments::request))
                .together(both.apply(Enrollments::accept))
                .together(
                        Invoices.budget(budget, JANUARY, "90.00"),
                        Invoices.original(plain, JANUARY),
                        Usages.monthly(budget, JANUARY),
                        Usages.monthly(plain, JANUARY));
        return TestFiles.grade(
                new GradingRequest(NY, testFiles.files(), List.of(), accounts, List.of(), null, false, false));
    }

    @Test
    void scenariosShareFilesAndEachFindsItsAccount() {
        Grades grades = interleaved(Map.of());

        assertThat(expect("passed", grades.byId("RRI001")).account()).isEqualTo("0000000001");
        assertThat(expect("passed", grades.byId("RRI003")).account()).isEqualTo("0000000003");
        assertThat(grades.unmatched()).isEmpty();
        assertThat(grades.supplierName()).isEqualTo("LANTERN ENERGY");
    }

    @Test
    void anAssignedAccountIsTheOnlyOneTried() {
        Grades grades = interleaved(Map.of("rri003", "0000000001", "RRI002", "42"));

        assertThat(expect("failed: F4 failed", grades.byId("RRI003")).pinned()).isTrue();
        assertThat(grades.byId("RRI002").status()).isEqualTo(Status.NOT_STARTED);
        assertThat(grades.byId("RRI002").remarks())
                .singleElement()
                .asString()
                .contains("No transaction in the files is for the account 42");
    }

    @Test
    void aResendPassesAndMondaysAttemptStaysVisible() {
        Document monday = INVOICE.with("TDS", "TDS*10500").sentAt("2026-02-02T15:00");
        Grades grades = leadIn(CUSTOMER)
                .send(monday, INVOICE, Advices.positive(CUSTOMER, INVOICE))
                .grade(NY);

        assertThat(frame(expect("passed", grades.byId("BRI001")), "F4").earlier())
                .singleElement()
                .satisfies(attempt -> {
                    assertThat(attempt.status()).isEqualTo(Status.FAILED);
                    assertThat(attempt.transaction().sentAt()).isEqualTo("2026-02-02T15:00");
                    assertThat(attempt.problems()).singleElement().asString().contains("invoice-total");
                });
        assertThat(TestFiles.with(Status.FAILED, grades)).isEmpty();
    }

    @Test
    void aResendUnderTheSameNumberMayAddWhatWasMissing() {
        Document budget = Invoices.budget(CUSTOMER, JANUARY, "90.00");
        leadIn(CUSTOMER).send(INVOICE.sentAt("2026-02-02T15:00"), budget, Advices.positive(CUSTOMER, budget));

        assertThat(frame(expect("passed", testFiles.grade(NY, "BRI003")), "F4").earlier())
                .hasSize(1);
    }

    @Test
    void aRefusedEnrollmentIsTriedAgain() {
        Document first = Enrollments.request(RATE_READY).withId("FIRST").sentAt("2025-12-01T09:00");
        testFiles.send(first, Enrollments.refuse(first, "API"));
        ScenarioGrade grade =
                leadIn(RATE_READY).send(Invoices.original(RATE_READY, JANUARY)).grade(NY, "RRI001");

        assertThat(frame(expect("passed", grade), "F1").earlier())
                .singleElement()
                .extracting(Attempt::problems)
                .asString()
                .contains("rejected it with API");
    }

    @Test
    void aMissing997SaysWhoMustSendIt() {
        ScenarioGrade grade = leadIn(RATE_READY)
                .unacknowledged(Invoices.original(RATE_READY, JANUARY))
                .grade(NY)
                .byId("RRI001");

        assertThat(expect("incomplete: F4 incomplete", grade).next())
                .isEqualTo(new Turn(Role.SUPPLIER, "The supplier must send the 997 for the 810 invoice in 894.x12."));
    }

    @Test
    void a997ThatRejectsFailsTheFrame() {
        EdiFile file = EdiFile.of(Invoices.original(RATE_READY, JANUARY)).asTest();
        Document rejection =
                file.acknowledgment().documents().get(0).with("AK5", "AK5*R*5").with("AK9", "AK9*R*1*1*0");

        expect(
                "failed: F4 failed",
                leadIn(RATE_READY).file(file).unacknowledged(rejection).grade(NY, "RRI001"));
    }

    @Test
    void oneControlNumberForEveryFileStillNeedsEvery997() {
        List<Document> month = List.of(
                Enrollments.request(RATE_READY),
                Enrollments.accept(RATE_READY),
                Usages.monthly(RATE_READY, JANUARY),
                Invoices.original(RATE_READY, JANUARY));
        List<EdiFile> files =
                month.stream().map(document -> EdiFile.of(document).control(1)).toList();
        files.forEach(testFiles::file);
        files.stream()
                .skip(1)
                .forEach(file -> testFiles.file(file.acknowledgment().control(1)));

        expect("incomplete: F1 incomplete", testFiles.grade(NY, "RRI001"));
    }

    @Test
    void theSuppliersClockMayLagTheUtilitys() {
        leadIn(CUSTOMER).send(INVOICE.sentAt("2025-12-16T12:00"), Advices.positive(CUSTOMER, INVOICE));

        assertThat(frame(expect("passed", testFiles.grade(NY, "BRI001")), "F4").remarks())
                .anyMatch(remark -> remark.contains("clocks may differ"));
    }

    @Test
    void serviceBureausMaySendForBothParties() {
        Party utility = new Party("BUREAU ONE", "880000001");
        Party supplier = new Party("BUREAU TWO", "880000002");
        Stream.of(
                        Enrollments.request(CUSTOMER),
                        Enrollments.accept(CUSTOMER),
                        Usages.monthly(CUSTOMER, JANUARY),
                        INVOICE,
                        Advices.positive(CUSTOMER, INVOICE))
                .forEach(document -> testFiles.send(
                        document.from().equals(CUSTOMER.utility())
                                ? document.between(utility, supplier)
                                : document.between(supplier, utility)));

        expect("passed", testFiles.grade(NY, "BRI001"));
    }

    @Test
    void anEstablishedParticipantSkipsTheLeadInUnlessItMustNot() {
        testFiles.send(INVOICE, Advices.positive(CUSTOMER, INVOICE));

        expect("passed: F1 waived, F2 waived, F3 waived", testFiles.grade(NY, "BRI001"));
        assertThat(TestFiles.grade(new GradingRequest(
                                NY, testFiles.files(), List.of("BRI001"), Map.of(), List.of(), null, true, false))
                        .byId("BRI001")
                        .status()
                        .settled())
                .isFalse();
    }

    @Test
    void leadInThatWasSentIsGraded() {
        testFiles.unacknowledged(Usages.monthly(CUSTOMER, JANUARY)).send(INVOICE, Advices.positive(CUSTOMER, INVOICE));

        expect("incomplete: F1 waived, F2 waived, F3 incomplete", testFiles.grade(NY, "BRI001"));
    }

    @Test
    void aRunThatBeganWithAnEnrollmentMaySkipNothing() {
        testFiles.send(Enrollments.enrolled(CUSTOMER)).send(INVOICE, Advices.positive(CUSTOMER, INVOICE));

        expect("failed: F3 not-started, F4 failed", testFiles.grade(NY, "BRI001"));
    }

    @Test
    void withoutTheLeadInAFaultIsTakenOnTheReceiversWord() {
        testFiles.send(INVOICE, Advices.reject(CUSTOMER, INVOICE, "CRI"));
        expect("passed: F1 waived, F2 waived, F3 waived", testFiles.grade(NY, "BRI012"));

        assertThat(testFiles
                        .send(Usages.monthly(CUSTOMER, JANUARY))
                        .grade(NY, "BRI012")
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void aPersonWaivesAFrameOrAScenarioButCannotRecordAMissingTransaction() {
        leadIn(CUSTOMER).send(INVOICE);

        expect("passed: F5 waived", testFiles.grade(NY, "BRI001", attestation(Attestation.Type.WAIVER, "f5")));
        expect("waived: F5 waived", testFiles.grade(NY, "BRI001", attestation(Attestation.Type.WAIVER, null)));
        expect("incomplete: F5 not-started", testFiles.grade(NY, "BRI001", attestation(Attestation.Type.RECORD, "F5")));
        assertThatThrownBy(() -> testFiles.grade(NY, "BRI001", attestation(Attestation.Type.WAIVER, "F9")))
                .hasMessageContaining("Unknown frame of BRI001");
    }

    private static Attestation attestation(Attestation.Type type, String frame) {
        return new Attestation(type, "BRI001", frame, JANUARY.end(), "Coordinator", "Agreed by phone");
    }

    @Test
    void anotherSuppliersTrafficPassesNothing() {
        leadIn(RATE_READY).send(Invoices.original(RATE_READY.servedBy(Party.OTHER_SUPPLIER), JANUARY));
        Grades grades = testFiles.grade(NY);

        expect("incomplete: F4 not-started", grades.byId("RRI001"));
        assertThat(grades.warnings())
                .containsExactly(
                        "Only the traffic of the supplier 990000101 is graded. That of 990000102 is left out.");
    }

    @Test
    void aMissingTestFlagAndAFileThatIsNotX12AreReported() throws IOException {
        EdiFile production = EdiFile.of(Invoices.original(RATE_READY, JANUARY));
        leadIn(RATE_READY).file(production).file(production.acknowledgment().asTest());
        testFiles
                .files()
                .add(new ExchangedFile(
                        "notes.txt", Files.writeString(folder.resolve("notes.txt"), "Call on Tuesday.")));
        Grades grades = testFiles.grade(NY);

        expect("passed", grades.byId("RRI001"));
        assertThat(grades.warnings())
                .singleElement()
                .asString()
                .startsWith("The test flag (ISA15 = T) is missing from 894.x12.");
        assertThat(grades.unreadable()).singleElement().asString().startsWith("notes.txt: ");
    }
}

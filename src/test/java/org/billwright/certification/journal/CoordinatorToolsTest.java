package org.billwright.certification.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.certification.grading.TestFiles.frame;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.billwright.certification.generator.RehearsalOptions;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.TestFiles;
import org.billwright.certification.scenarios.Choices;
import org.billwright.kit.Customer;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.OnBothDatabases;
import org.billwright.ledger.TestStore;
import org.billwright.ledger.certifications.CertificationEvent.FileAdded;
import org.billwright.ledger.certifications.CertificationEvent.Terms;
import org.billwright.output.ReportFormat;
import org.billwright.output.json.CertificationJson;
import org.billwright.output.json.Json;
import org.billwright.output.report.KeptReports;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Failing a scenario, withdrawing many entries, and closing. */
class CoordinatorToolsTest {
    private static final String DESK = "edi-desk";
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);
    private static final NewCertification OPENING =
            new NewCertification("example-ny", Party.SUPPLIER.duns(), 3, Terms.NONE);
    private static final Customer CUSTOMER = Customer.newYork().rateReady();

    private final AtomicReference<RuleSet> inForce = new AtomicReference<>(RuleSet.shipped());

    @TempDir
    Path folder;

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "F4")
    void aPersonsFailureStandsOverAPassAndAWaiverUntilItIsWithdrawn(String frame) {
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = withOneMonth(ledger);
            certifications.attest(
                    1,
                    new Attestation(Attestation.Type.FAILURE, "rri001", frame, TODAY, DESK, "The bill printed no tax"));
            certifications.attest(
                    1, new Attestation(Attestation.Type.WAIVER, "RRI001", null, TODAY, DESK, "Good enough"));

            ScenarioGrade failed = certifications(ledger).get(1).grades().byId("RRI001");

            expect(frame == null ? "failed" : "failed: F4 failed", failed);
            assertThat(failed.remarks()).contains("Failed by edi-desk on 2026-03-02: The bill printed no tax");
            expect(
                    "passed",
                    certifications
                            .withdraw(1, entries("10"), "Printed again", DESK)
                            .grades()
                            .byId("RRI001"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2-4, 7 |         | 4
            9 - 2  |         | 0
                   | 89?.X12 | 1
            2      | 900*    | 6
            """)
    void entriesAreWithdrawnByNumberRangeOrName(String numbers, String names, int filesLeft) {
        try (Ledger ledger = Ledger.scratch()) {
            EntrySelection entries =
                    new EntrySelection(Stream.ofNullable(numbers).toList(), names, false);

            Certification after = withOneMonth(ledger).withdraw(1, entries, "Sent by mistake", DESK);

            assertThat(after.record().current(FileAdded.class)).hasSize(filesLeft);
        }
    }

    @Test
    void aSelectionThatNamesNothingIsRefused() {
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = withOneMonth(ledger);

            assertThatThrownBy(() -> new EntrySelection(List.of(), null, false))
                    .hasMessageContaining("Say what to withdraw");
            assertThatThrownBy(() -> certifications.withdraw(1, entries("2-x"), "Why", DESK))
                    .hasMessageContaining("such as 5-20");
            assertThatThrownBy(() -> certifications.withdraw(1, entries("2-90"), "Why", DESK))
                    .hasMessageContaining("no entry 90");
            assertThatThrownBy(() ->
                            certifications.withdraw(1, new EntrySelection(List.of(), "march*", true), "Why", DESK))
                    .hasMessageContaining("No entry that still counts");
            assertThat(certifications.record(1).entries()).hasSize(9);
        }
    }

    @Test
    void realTrafficGoesBeforeARehearsalsAndTheRehearsalCanBeWithdrawnAtOnce() {
        RehearsalOptions usual = RehearsalOptions.DEFAULT;
        RehearsalOptions options = new RehearsalOptions(
                List.of("RRI001", "RRI003"),
                usual.start(),
                usual.utility(),
                new RehearsalOptions.Identity(Party.SUPPLIER.duns(), null, null),
                Map.of(),
                usual.accountPrefix(),
                usual.run());
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = withOneMonth(ledger);
            List<ExchangedFile> rehearsal =
                    Rehearsals.save(Rehearsals.of(Rehearsals.list("example-ny", Choices.DEFAULT), options), folder);

            Certification mixed = certifications.add(1, rehearsal, DESK, false).certification();
            Certification real =
                    certifications.withdraw(1, new EntrySelection(List.of(), null, true), "Only a try", DESK);

            assertThat(mixed.grades().byId("RRI001").account()).isEqualTo(CUSTOMER.account());
            assertThat(mixed.only(List.of("RRI001")).grades().rehearsal()).isTrue();
            assertThat(mixed.record().progress().rehearsal()).isTrue();
            assertThat(real.grades().rehearsal()).isFalse();
            assertThat(real.record().current(FileAdded.class)).hasSize(8);
        }
    }

    @OnBothDatabases
    void onceItIsClosedNoTableAltersItsGradesOrItsReports(TestStore store) throws IOException {
        Certifications certifications = withOneMonth(store.ledger());
        certifications.amend(
                1,
                NewCertification.terms(null, Choices.DEFAULT, Overrides.parse(List.of("budget_plan=")), false, true),
                DESK);
        certifications.attest(
                1, new Attestation(Attestation.Type.RECORD, "RA003", null, TODAY, DESK, "One cent arrived"));
        Certification closed = certifications.close(1, "lead-desk", new KeptReports(certifications));
        byte[] pdf = new KeptReports(certifications).as(closed, ReportFormat.PDF);

        Path tables = Files.createDirectories(folder.resolve("tables"));
        Files.writeString(
                tables.resolve("utilities.csv"),
                Tables.shipped().csv().get("utilities").replace("example-ny,", "renamed,"));
        inForce.set(new RuleSet(Rules.shipped(), Tables.read(tables)));
        Certifications later = new Certifications(
                store.openAnother(), inForce::get, Clock.offset(TestServer.CLOCK, Duration.ofDays(400)));
        Certification read = later.get(1);

        assertThat(Json.MAPPER.writeValueAsString(CertificationJson.of(read, null)))
                .isEqualTo(Json.MAPPER.writeValueAsString(CertificationJson.of(closed, null)));
        assertThat(read.grades().scenarios()).isEqualTo(closed.grades().scenarios());
        assertThat(read.grades().byId("RRI001").status()).isEqualTo(Status.PASSED);
        assertThat(new KeptReports(later).as(read, ReportFormat.PDF)).isEqualTo(pdf);
        assertThat(new String(
                        new KeptReports(later).as(read.only(List.of("RA003")), ReportFormat.HTML),
                        StandardCharsets.UTF_8))
                .contains("2026-03-02, when lead-desk closed the certification", "One cent arrived");
        assertThat(new String(new KeptReports(later).as(read, ReportFormat.ZIP), StandardCharsets.ISO_8859_1))
                .contains(
                        "rule-set/tables/check-costs.csv", "rule-set/rules/certification/frames.drl", "evidence/0008-");
    }

    @Test
    void aClosedCertificationTakesNoChange() {
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = withOneMonth(ledger);
            certifications.close(1, DESK, (closed, ruleSet) -> Map.of());
            List<ExchangedFile> more = new TestFiles(folder.resolve("more"))
                    .send(Usages.monthly(CUSTOMER, FEBRUARY))
                    .files();

            assertThat(List.<ThrowingCallable>of(
                            () -> certifications.add(1, more, DESK, false),
                            () -> certifications.addToLatest(OPENING, more, Map.of(), DESK, false),
                            () -> certifications.withdraw(1, entries("10"), "Reopen it", DESK),
                            () -> certifications.assign(1, Map.of("RRI001", "1"), DESK),
                            () -> certifications.close(1, DESK, (closed, ruleSet) -> Map.of())))
                    .allSatisfy(change -> assertThatThrownBy(change).hasMessageContaining("was closed on 2026-03-02"));
            assertThat(certifications.record(1).entries()).hasSize(10);
        }
    }

    /** Certification 1, whose entries 2 to 9 are the files that pass RRI001. */
    private Certifications withOneMonth(Ledger ledger) {
        Certifications certifications = certifications(ledger);
        TestFiles month = new TestFiles(folder.resolve("month"))
                .enrolled(CUSTOMER, Usages.monthly(CUSTOMER, JANUARY), Invoices.original(CUSTOMER, JANUARY));
        certifications.add(certifications.create(OPENING, DESK).id(), month.files(), DESK, false);
        return certifications;
    }

    private Certifications certifications(Ledger ledger) {
        return new Certifications(ledger, inForce::get, TestServer.CLOCK);
    }

    private static EntrySelection entries(String numbers) {
        return new EntrySelection(List.of(numbers), null, false);
    }
}

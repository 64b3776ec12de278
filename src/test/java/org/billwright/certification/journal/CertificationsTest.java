package org.billwright.certification.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.Status;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.OnBothDatabases;
import org.billwright.ledger.TestStore;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationEvent.Terms;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.limits.Limit;
import org.billwright.output.json.EntryJson;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificationsTest {
    private static final String DESK = "edi-desk";
    private static final String SUPPLIER = "990000505";
    private static final NewCertification OPENING = new NewCertification("example-ny", SUPPLIER, 3, Terms.NONE);
    private static final ScenarioList LIST = Rehearsals.list("example-ny", Choices.DEFAULT);
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);

    @TempDir
    Path folder;

    @OnBothDatabases
    void filesGivenOverWeeksAreGradedTogetherByAnyNode(TestStore store) {
        List<ExchangedFile> files = files("RRI001");
        int id = certifications(store.ledger()).create(OPENING, DESK).id();

        AddedFiles first = certifications(store.ledger()).add(id, files.subList(0, 7), DESK, false);
        AddedFiles second = certifications(store.openAnother()).add(id, files.subList(5, 8), DESK, false);

        assertThat(status(first.certification(), "RRI001")).isEqualTo(Status.INCOMPLETE);
        assertThat(second.added()).containsExactly("08-F4-supplier-997-acknowledgment.x12");
        assertThat(second.repeats()).hasSize(2);
        Certification read = certifications(store.ledger()).get(id);
        assertThat(status(read, "RRI001")).isEqualTo(Status.PASSED);
        assertThat(read.record()).isEqualTo(second.certification().record());
        assertThat(read.record().progress()).isEqualTo(new CertificationRecord.Progress(1, 0, 0, 36, 0, false, true));
        assertThat(store.ledger().evaluations().count(EvaluationFilter.ALL)).isZero();
    }

    @OnBothDatabases
    void everyKindOfEntryIsReadBackAsItWasWritten(Ledger ledger) {
        Terms terms = NewCertification.terms(
                "Lantern",
                new Choices(3, Role.SUPPLIER, List.of(BillOption.RATE_READY), List.of(Commodity.GAS), false),
                Overrides.parse(List.of("budget_plan=", "meter_types=demand,interval")),
                true,
                true);
        Certifications certifications = certifications(ledger);
        int id = certifications
                .create(new NewCertification("EXAMPLE-NY", "99-000-0505", 2, terms), DESK)
                .id();
        certifications.attest(id, word(Attestation.Type.RECORD, "ra003", "f1", "The cent left on Monday"));
        certifications.attest(id, word(Attestation.Type.WAIVER, "RRI002", null, "Passed with an affiliate"));
        certifications.assign(id, Map.of("rri001", "007"), DESK);

        CertificationRecord written = certifications
                .withdraw(id, entries("4"), "Wrong account", "lead-desk")
                .record();

        assertThat(certifications(ledger).record(id)).isEqualTo(written);
        assertThat(written.terms()).isEqualTo(terms);
        assertThat(EntryJson.journal(written))
                .extracting(entry -> entry.author() + ": " + entry.text() + (entry.withdrawn() ? " X" : ""))
                .endsWith(
                        "edi-desk: RA003 F1 on 2026-03-02: The cent left on Monday",
                        "edi-desk: RRI002 on 2026-03-02: Passed with an affiliate",
                        "edi-desk: RRI001 is graded on the account 007 X",
                        "lead-desk: Entry 4 no longer counts: Wrong account");
        assertThat(certifications.ids("example-ny", SUPPLIER + "0001")).containsExactly(id);
        assertThat(certifications.ids("example-pa", null)).isEmpty();
    }

    @OnBothDatabases
    void changesMadeAtOnceAllLandInOneCertification(TestStore store) {
        List<CompletableFuture<AddedFiles>> changes = files("RRI001").stream()
                .limit(3)
                .map(file -> {
                    Certifications node = certifications(store.openAnother());
                    return CompletableFuture.supplyAsync(
                            () -> node.addToLatest(OPENING, List.of(file), Map.of(), DESK, false),
                            task -> new Thread(task).start());
                })
                .toList();
        changes.forEach(CompletableFuture::join);

        Certifications certifications = certifications(store.ledger());
        assertThat(certifications.ids(null, null)).containsExactly(1);
        assertThat(certifications.record(1).current(CertificationEvent.FileAdded.class))
                .hasSize(3);
    }

    @Test
    void aRecordPassesThePennyTestAndAWaiverCountsUntilItIsWithdrawn() {
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = certifications(ledger);
            int id = certifications.create(OPENING, DESK).id();
            Attestation waiver = word(Attestation.Type.WAIVER, "RRI002", null, "Passed with an affiliate");

            assertThat(status(
                            certifications.attest(id, word(Attestation.Type.RECORD, "RA003", null, "One cent arrived")),
                            "RA003"))
                    .isEqualTo(Status.PASSED);
            assertThat(status(
                            certifications.attest(id, word(Attestation.Type.RECORD, "RRI001", null, "Trust us")),
                            "RRI001"))
                    .isEqualTo(Status.NOT_STARTED);
            assertThat(status(certifications.attest(id, waiver), "RRI002")).isEqualTo(Status.WAIVED);
            assertThat(certifications.attest(id, waiver).record().entries())
                    .as("a retry adds nothing")
                    .hasSize(4);
            assertThat(status(
                            certifications.withdraw(id, entries("4"), "The affiliate has other software", DESK),
                            "RRI002"))
                    .isEqualTo(Status.NOT_STARTED);
        }
    }

    @Test
    void aWithdrawnFileStopsCountingAndCanBeAddedAgain() {
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = certifications(ledger);
            List<ExchangedFile> files = files("RRI001");
            certifications.addToLatest(OPENING, files, Map.of(), DESK, false);

            assertThat(status(certifications.withdraw(1, entries("9"), "Sent by mistake", DESK), "RRI001"))
                    .isEqualTo(Status.INCOMPLETE);
            assertThat(status(certifications.add(1, files, DESK, true).certification(), "RRI001"))
                    .isEqualTo(Status.PASSED);
            assertThat(status(certifications.get(1), "RRI001"))
                    .as("after a dry run")
                    .isEqualTo(Status.INCOMPLETE);
            assertThat(certifications.add(1, files, DESK, false).added()).hasSize(1);
        }
    }

    @Test
    void anEntryWhoseScenarioHasLeftTheListIsNamedAndPassedOver() {
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = certifications(ledger);
            int id = certifications
                    .create(new NewCertification("example-ny", SUPPLIER, 1, Terms.NONE), DESK)
                    .id();
            certifications.attest(id, word(Attestation.Type.WAIVER, "URR-UTIL07", null, "Staff do not ask for it"));

            Certification amended = certifications.amend(
                    id,
                    new Terms(null, Role.SUPPLIER, List.of(), List.of(), false, Overrides.NONE, false, false),
                    DESK);

            assertThat(amended.grades().warnings())
                    .singleElement()
                    .asString()
                    .startsWith("Entry 2 of the journal does not count");
        }
    }

    @Test
    void mistakesAreRefusedAndLeaveNoEntry() {
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = certifications(ledger);
            int id = certifications.create(OPENING, DESK).id();
            Attestation.Type waiver = Attestation.Type.WAIVER;

            assertThatThrownBy(() -> certifications.attest(id, word(waiver, "RRI002", null, " ")))
                    .hasMessageContaining("needs its reason");
            assertThatThrownBy(() -> certifications.attest(id, word(waiver, "RRI002", "F9", "No such")))
                    .hasMessageContaining("F9");
            assertThatThrownBy(() -> certifications.attest(id, word(waiver, "RRI012", null, "Excluded")))
                    .hasMessageContaining("RRI012 is not owed");
            assertThatThrownBy(() -> certifications.attest(
                            id, new Attestation(waiver, "RRI002", null, TODAY.plusDays(1), DESK, "Soon")))
                    .hasMessageContaining("has not come yet");
            assertThatThrownBy(() ->
                            certifications.attest(id, new Attestation(waiver, "RRI002", null, TODAY, " ", "Nobody")))
                    .hasMessageContaining("author is blank");
            assertThatThrownBy(() -> certifications.amend(
                            id,
                            NewCertification.terms(
                                    null, Choices.DEFAULT, Overrides.parse(List.of("budget_plan=maybe")), false, false),
                            DESK))
                    .hasMessageContaining("budget_plan");
            assertThatThrownBy(() -> certifications.withdraw(id, entries("1"), "Start again", DESK))
                    .hasMessageContaining("cannot be withdrawn");
            assertThatThrownBy(() -> certifications.withdraw(id, entries("2"), "No such", DESK))
                    .hasMessageContaining("has no entry 2");
            assertThatThrownBy(() ->
                            certifications.create(new NewCertification("example-pa", SUPPLIER, 1, Terms.NONE), DESK))
                    .hasMessageContaining("nothing to certify");
            assertThatThrownBy(() -> new NewCertification("example-ny", "7909422", 3, Terms.NONE))
                    .hasMessageContaining("leading zeros");
            assertThat(certifications.record(id).entries()).hasSize(1);
            assertThat(certifications.ids(null, null)).containsExactly(id);
        }
    }

    @Test
    void acknowledgmentsAloneGoOnlyWhereOneSupplierIsTesting() {
        try (Ledger ledger = Ledger.scratch()) {
            Certifications certifications = certifications(ledger);
            List<ExchangedFile> files = files("RRI001");
            NewCertification anyone = new NewCertification("example-ny", null, 3, Terms.NONE);
            assertThat(certifications
                            .addToLatest(anyone, files.subList(0, 1), Map.of(), DESK, false)
                            .certification()
                            .record()
                            .supplier())
                    .isEqualTo(SUPPLIER);
            assertThat(certifications
                            .addToLatest(anyone, files.subList(1, 2), Map.of(), DESK, false)
                            .certification()
                            .id())
                    .isEqualTo(1);

            certifications.create(new NewCertification("example-ny", "990000606", 3, Terms.NONE), DESK);

            assertThatThrownBy(() -> certifications.addToLatest(anyone, files.subList(3, 4), Map.of(), DESK, false))
                    .hasMessageContaining("name no supplier");
            assertThat(certifications
                            .addToLatest(anyone, files.subList(2, 4), Map.of(), DESK, false)
                            .certification()
                            .id())
                    .isEqualTo(1);
        }
    }

    @Test
    void aZipIsTakenUpToTheLimitWithoutWhatIsNotX12() throws IOException {
        String request = Files.readString(files("RRI001").get(0).path());
        String note = "x".repeat((1 << 20) - request.length());
        try (Ledger ledger = Ledger.scratch();
                Limit.Change unused = Limit.CERTIFICATION_MB.set("1")) {
            Certifications certifications = certifications(ledger);
            int id = certifications.create(OPENING, DESK).id();

            assertThatThrownBy(() -> certifications.add(id, zip(request, note + "x"), DESK, false))
                    .hasMessageContaining("--max-certification-mb");
            AddedFiles added = certifications.add(id, zip(request, note), DESK, false);

            assertThat(added.added()).containsExactly("request.x12");
            assertThat(added.unreadable())
                    .singleElement()
                    .asString()
                    .startsWith("week 1/note.txt: The file is not X12");
        }
    }

    private List<ExchangedFile> zip(String request, String note) throws IOException {
        Path file = folder.resolve("week.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : Map.of(
                            "../request.x12", request, "week 1/note.txt", note, "__MACOSX/._request.x12", "hidden")
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return List.of(new ExchangedFile("week.zip", file));
    }

    private List<ExchangedFile> files(String scenario) {
        return Rehearsals.save(Rehearsals.of(LIST, scenario), folder);
    }

    private static Certifications certifications(Ledger ledger) {
        return new Certifications(ledger, RuleSet::shipped, TestServer.CLOCK);
    }

    private static Attestation word(Attestation.Type type, String scenario, String frame, String note) {
        return new Attestation(type, scenario, frame, TODAY, DESK, note);
    }

    private static Status status(Certification certification, String scenario) {
        return certification.grades().byId(scenario).status();
    }

    private static EntrySelection entries(String numbers) {
        return new EntrySelection(List.of(numbers), null, false);
    }
}

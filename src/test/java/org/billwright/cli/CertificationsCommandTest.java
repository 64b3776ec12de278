package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.scenarios.Choices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificationsCommandTest {
    @TempDir
    Path folder;

    private List<Path> files;

    @BeforeEach
    void rehearse() {
        files =
                Rehearsals.save(
                                Rehearsals.of(Rehearsals.list("example-ny", Choices.DEFAULT), "RRI001"),
                                folder.resolve("files"))
                        .stream()
                        .map(ExchangedFile::path)
                        .toList();
    }

    @Test
    void certifyWithDataCarriesOnWhereItLeftOff() {
        Cli.Run monday = kept(
                "certify",
                files.get(0),
                files.get(1),
                files.get(2),
                files.get(3),
                "--utility=example-ny",
                "--bill-option=rate-ready");
        JsonNode tuesday = kept(
                        "certify",
                        files.get(4),
                        files.get(5),
                        files.get(6),
                        files.get(7),
                        "--utility=example-ny",
                        "--set=budget_plan=no",
                        "--format=json")
                .json();

        assertThat(monday.out()).startsWith("Certification 1: 4 new files\n");
        assertThat(tuesday.get("id").asInt()).isEqualTo(1);
        assertThat(tuesday.get("files").asInt()).isEqualTo(8);
        assertThat(tuesday.at("/scenarios/0/status").asText()).isEqualTo("passed");
        assertThat(tuesday.at("/scenarios/2/applicability").asText())
                .as("RRI003 needs a budget plan")
                .isEqualTo("excluded");
        assertThat(tuesday.at("/terms/billOption").toString()).isEqualTo("[\"rate-ready\"]");
    }

    @Test
    void keptFilesNeverReachTheAccountsEvenWithoutTheTestFlag() throws IOException {
        for (Path file : files) {
            Files.writeString(file, Files.readString(file).replace("*0*T*", "*0*P*"));
        }
        assertThat(kept("certify", folder.resolve("files"), "--utility=example-ny")
                        .out())
                .contains("1 passed", "test flag");

        JsonNode usage = kept("evaluate", files.get(4), "--set=history=complete", "--format=json")
                .json()
                .get(0);

        assertThat(usage.get("repeat").asBoolean()).isFalse();
        assertThat(usage.at("/transactions/0/findings/0/check").asText()).isEqualTo("account-unknown");
    }

    @Test
    void aCertificationIsCreatedFedSignedForAndReported() {
        kept("certifications", "create", "--utility=example-ny", "--supplier=990000505", "--author=edi-desk");
        kept("certifications", "add", folder.resolve("files"), "--to=1");
        kept(
                "certifications",
                "record",
                1,
                "RA003",
                "--note=One cent arrived",
                "--date=2026-02-27",
                "--author=treasury");
        kept("certifications", "waive", 1, "RRI002", "--reason=Passed with an affiliate");
        kept("certifications", "assign", 1, "RRI001=0000000000");
        kept("certifications", "withdraw", 1, 12, "--reason=Mistyped");
        kept("certifications", "amend", 1, "--supplier-name=Lantern Energy");

        Cli.Run shown = kept("certifications", "show", 1, "--report", folder.resolve("out/report.HTML"));

        assertThat(shown.status()).isZero();
        assertThat(shown.out()).contains("2 passed, 0 failed, 0 incomplete, 34 not started, 1 waived");
        assertThat(folder.resolve("out/report.HTML"))
                .content()
                .contains("Lantern Energy (DUNS 990000505)", "treasury", "One cent arrived");
        assertThat(kept("certifications", "list").out())
                .contains("example-ny and Lantern Energy (990000505), phase 3", "2 passed", "8 files");
        assertThat(kept("certifications", "list", "--format=csv").out().lines()).hasSize(2);
        assertThat(kept("certifications", "journal", 1).out())
                .contains("2026-03-02 10:00", "[withdrawn] RRI001 is graded on the account 0000000000");
        assertThat(kept("certifications", "journal", 1, "--format=csv").out().lines())
                .hasSize(15);
    }

    @Test
    void aReportNeedsNoData() {
        Path report = folder.resolve("report.pdf");

        assertThat(billwright(
                                "certify",
                                folder.resolve("files"),
                                "--utility=example-ny",
                                "--scenario=RRI001",
                                "--report",
                                report)
                        .status())
                .isZero();
        assertThat(report).content(StandardCharsets.ISO_8859_1).startsWith("%PDF-");
    }

    @Test
    void aDryRunOrAMistakeKeepsNothing() {
        assertThat(kept("certify", files.get(0), "--utility=example-ny", "--dry-run")
                        .out())
                .startsWith("Dry run");
        assertThat(kept("certify", files.get(0), "--utility=example-ny", "--report=report.doc")
                        .err())
                .contains(".pdf, .xlsx, .html or .zip");
        assertThat(kept("certifications", "list").err()).contains("There is no history in");
        assertThat(kept("certify", files.get(0), "--utility=example-ny", "--scenario=RRI999")
                        .status())
                .isEqualTo(2);
        assertThat(kept("certify", folder.resolve("missing.x12"), "--utility=example-ny")
                        .err())
                .contains("missing.x12", "nothing was kept");
        assertThat(kept("certifications", "show", 1).err()).contains("There is no certification 1");
    }

    @Test
    void aCoordinatorFailsAScenarioWithdrawsFilesAndCloses() throws IOException {
        Path zip = folder.resolve("report.zip");
        JsonNode tried = kept(
                        "certify",
                        folder.resolve("files"),
                        "--utility=example-ny",
                        "--simulated-dates",
                        "--format=json")
                .json();

        Cli.Run failed = kept("certifications", "fail", 1, "RRI001", "--reason=The bill printed no tax");
        Cli.Run withdrawn = kept("certifications", "withdraw", 1, "2-4", "--files=*-F4-*", "--reason=Another round");
        Cli.Run closed = kept("certifications", "close", 1, "--author=lead-desk");
        Cli.Run shown = kept("certifications", "show", 1, "--report", zip);

        assertThat(tried.get("rehearsal").asBoolean()).isTrue();
        assertThat(tried.at("/terms/simulatedDates").asBoolean()).isTrue();
        assertThat(failed.out()).contains("0 passed, 1 failed");
        assertThat(withdrawn.out()).contains("3 files", "Latest 5 entries");
        assertThat(closed.out()).contains("closure", "are final");
        assertThat(shown.out()).startsWith("Certification 1, closed").contains("The bill printed no tax");
        assertThat(shown.status()).isEqualTo(1);
        try (ZipFile report = new ZipFile(zip.toFile())) {
            assertThat(report.stream().map(ZipEntry::getName).filter(name -> name.startsWith("evidence/")))
                    .hasSize(3);
        }
        assertThat(kept("certifications", "amend", 1, "--end-to-end").err()).contains("was closed on");
    }

    private Cli.Run kept(Object... arguments) {
        return billwright(Stream.concat(Stream.of(arguments), Stream.of("--data=" + folder.resolve("data")))
                .toArray());
    }
}

package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.grading.TestFiles;
import org.billwright.certification.scenarios.Choices;
import org.billwright.kit.Customer;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertifyCommandTest {
    private static final Customer CUSTOMER = Customer.newYork().rateReady();

    private final Cli cli = new Cli();
    private final Path folder;

    CertifyCommandTest(@TempDir Path folder) {
        this.folder = folder;
        new TestFiles(folder.resolve("week-1")).send(Enrollments.enrolled(CUSTOMER));
        new TestFiles(folder.resolve("week-2"))
                .send(Usages.monthly(CUSTOMER, JANUARY), Invoices.original(CUSTOMER, JANUARY));
    }

    @Test
    void jsonIsTheListOfScenariosWithAStatusOnEachScenarioAndFrame() {
        Cli.Run run = cli.run("certify", folder, "--utility", "example-ny", "--format", "json");
        JsonNode scenarios = run.json().get("scenarios");

        assertThat(run.status()).isZero();
        assertThat(scenarios).hasSize(42).allMatch(scenario -> scenario.has("status") && scenario.has("applicability"));
        assertThat(scenarios.at("/0/status").asText()).isEqualTo("passed");
        assertThat(scenarios.at("/0/account").asText()).isEqualTo("0012345678");
        assertThat(scenarios.at("/0/frames/3/evidence/transaction/file").asText())
                .contains("week-2");
        assertThat(scenarios.at("/1/frames/0/status").asText()).isEqualTo("not-started");
        assertThat(scenarios.at("/1/frames/0/next/party").asText()).isEqualTo("supplier");
    }

    @Test
    void aFailedFrameSaysWhatWasExpectedWhatWasFoundAndWhoIsNext() {
        Cli.Run run = cli.run("certify", folder, "--utility", "example-ny", "--assign", "RRI003=0012345678");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().replaceAll("\\s+", " "))
                .containsSubsequence(
                        "1 passed, 1 failed",
                        "Account 0012345678, as assigned",
                        "Passed: F1, F2 and F3",
                        "F4 failed Expected: The utility sends an 810 invoice",
                        "It does not show a budget amount.",
                        "Next: The utility must send the 810 invoice with a budget amount.");
    }

    @Test
    void csvHasARowForEachFrame() {
        assertThat(cli.run("certify", folder, "--utility", "example-ny", "--scenario", "RRI001", "--format", "csv")
                        .out()
                        .lines())
                .hasSize(5)
                .filteredOn(line -> line.contains(",passed,0012345678,"))
                .hasSize(4);
    }

    @Test
    void aMissingFileIsStatusTwoAndTheOthersAreStillGraded() {
        Cli.Run run = cli.run("certify", folder, folder.resolve("gone.x12"), "--utility", "example-ny");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("gone.x12");
        assertThat(run.out()).contains("1 passed");
    }

    @Test
    void anUnknownScenarioNamesTheNearest() {
        Cli.Run run = cli.run("certify", folder, "--utility", "example-ny", "--scenario", "RRI01");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean \"RRI001\"?");
    }

    @Test
    void aZipStandsForItsFiles() throws IOException {
        Path zip = Files.write(
                folder.resolve("refusal.zip"),
                Rehearsals.of(Rehearsals.list("example-pa", Choices.DEFAULT), "E.001")
                        .zip());

        Cli.Run run = cli.run("certify", zip, "--utility", "example-pa", "--scenario", "E.001");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("1 passed", "E.001/01-");
    }
}

package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.billwright.cli.Cli.Run;
import org.billwright.kit.EdiFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code accounts}, {@code exceptions} and {@code corrections}. It is 2 March 2026. */
class AccountCommandsTest {
    @TempDir
    private Path folder;

    @Test
    void aRosterIsCheckedImportedAndListed() throws IOException {
        Path roster = Files.writeString(folder.resolve("roster.csv"), "account,commodity\n0000000001,gas\n");
        Path damaged = Files.writeString(folder.resolve("damaged.csv"), "account\n0000000002\n1.2E+14\n");

        assertThat(run("accounts", "import", roster, "--utility", "example-ny", "--dry-run")
                        .out())
                .startsWith("Checked");
        assertThat(folder.resolve("data")).doesNotExist();
        assertThat(run("accounts", "import", roster, "--utility", "example-ny").out())
                .startsWith("Imported 1 row");
        Run refused = run("accounts", "import", damaged, "--utility", "example-ny");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("damaged.csv", "A3", "1.2E+14");
        assertThat(run("accounts", "list").out().lines()).containsExactly("0000000001  example-ny");
    }

    @Test
    void aRejectIsListedOverriddenAndThenOnTheStatement() {
        Path file = EdiFile.of(SampleInvoices.centOff(1).withId("=1+1")).writeTo(folder.resolve("in.x12"));
        String id = run("evaluate", file, "--format", "json").json().at("/0/id").asText();

        assertThat(run("exceptions", "--as-of", "2026-02-09").out()).startsWith("No exceptions");
        assertThat(run("exceptions").out()).contains("Reject never corrected", "0000000001", "104.01", "27 days", id);
        assertThat(run("exceptions", "--format", "json")
                        .json()
                        .at("/totals/0/amount")
                        .decimalValue())
                .isEqualByComparingTo("104.01");
        assertThat(run("exceptions", "--format", "csv").out()).contains("reject-uncorrected,", "'=1+1");

        assertThat(run("corrections", "accept", id, 1).status()).isEqualTo(2);
        Run accept = run(
                "corrections",
                "accept",
                id,
                1,
                "--reason",
                "Rounding",
                "--author",
                "billing",
                "--replies",
                folder.resolve("out"));

        assertThat(accept.out()).startsWith("Correction 1: accepted 810");
        assertThat(folder.resolve("out")).isDirectoryContaining("glob:**.824.x12");
        assertThat(run("exceptions").out()).startsWith("No exceptions");
        assertThat(run("accounts", "statement", "0000000001").out())
                .contains("Accepted by billing", "Balance: 104.01", "in.x12");

        assertThat(run("corrections", "reject", id, 1, "--reason", "Not rounding")
                        .err())
                .contains("corrections reply 2");
        assertThat(run("corrections", "void", id, "--reason", "Wrong folder").status())
                .isZero();
        assertThat(run("corrections", "list").out()).containsSubsequence("Wrong folder", "Not rounding", "Rounding");
    }

    @Test
    void aMonthIsReconciledInEveryFormatAndTheBooksAreRebuilt() {
        Path workbook = folder.resolve("close/february.xlsx");
        run("evaluate", "samples/ny-clean");

        JsonNode month = run(
                        "reconcile",
                        "--from",
                        "2026-02-01",
                        "--to",
                        "2026-02-28",
                        "--format",
                        "json",
                        "--out",
                        workbook)
                .json()
                .at("/items/0");

        assertThat(month.fieldNames())
                .toIterable()
                .containsExactly(
                        "utility",
                        "supplier",
                        "month",
                        "opening",
                        "billed",
                        "cancelled",
                        "remitted",
                        "discount",
                        "assigned",
                        "adjusted",
                        "closing");
        assertThat(month.get("month").asText()).isEqualTo("2026-02");
        assertThat(month.get("billed").decimalValue())
                .isPositive()
                .isEqualByComparingTo(month.get("remitted")
                        .decimalValue()
                        .add(month.get("discount").decimalValue()));
        assertThat(workbook).isNotEmptyFile();
        assertThat(run("reconcile", "--from", "2026-02-01", "--to", "2026-02-28")
                        .out())
                .contains("example-ny and supplier", "Closing", "2026-02");
        assertThat(run("reconcile", "--from", "2026-02-01", "--to", "2026-02-28", "--format", "csv")
                        .out())
                .contains("utility,supplier,month,opening", ",2026-02,0.00,");
        assertThat(run("reconcile", "--from", "2026-02-01", "--to", "2026-02-28", "--utility", "example-pa")
                        .out())
                .contains("nothing to reconcile");
        assertThat(run("reconcile", "--from", "2026-03-01", "--to", "2026-02-28")
                        .err())
                .contains("is before the first");
        assertThat(run("reconcile", "--from", "2026-02-01", "--to", "2026-02-28", "--out", folder.resolve("close.csv"))
                        .err())
                .contains("ends in .xlsx");
        assertThat(run("books", "rebuild").out()).contains("with no change");
    }

    private Run run(Object... args) {
        return billwright(Stream.concat(Stream.of(args), Stream.of("--data", folder.resolve("data")))
                .toArray());
    }
}

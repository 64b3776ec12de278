package org.billwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.billwright.cli.Cli.Run;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.tables.Market;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesCommandTest {
    @TempDir
    Path folder;

    @Test
    void csvBecomesAWorkbookAndComesBackTheSame() throws IOException {
        Path draft = draftWithMarket("draft", "NJ,New Jersey");

        tables("export", "--tables", draft, "--out", folder.resolve("book.xlsx"));
        tables("export", "--tables", folder.resolve("book.xlsx"), "--out", folder.resolve("again"));

        try (Stream<Path> files = Files.list(draft)) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(folder.resolve("again").resolve(file.getFileName()))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void checkListsEveryProblemInEachFormat() throws IOException {
        Path draft = draftWithMarket("draft", "NJ,");
        Files.writeString(draft.resolve("utilities.csv"), "acme,Acme,1.2E+12,NYC\n", StandardOpenOption.APPEND);

        Run text = tables("check", draft);

        assertThat(text.status()).isEqualTo(ExitStatus.FAULTS);
        assertThat(text.out())
                .startsWith("3 problems")
                .contains("markets.csv, cell B4 (name)", "Did you mean \"NY\"?", "1.2E+12");
        assertThat(tables("check", draft, "--format", "json")
                        .json()
                        .at("/problems/0/cell")
                        .asText())
                .isEqualTo("B4");
        assertThat(tables("check", draft, "--format", "csv").out())
                .hasLineCount(4)
                .contains("markets,markets.csv,4,B4,name,");
    }

    @Test
    void aBadTableNeverBecomesActive() throws IOException {
        Run refused = tables("publish", draftWithMarket("draft", "NJ,"), "--data", data());

        assertThat(refused.status()).isEqualTo(ExitStatus.UNABLE);
        assertThat(refused.err()).contains("markets.csv, cell B4 (name)");
        assertThat(tables("history", "--data", data(), "--format", "json").json())
                .hasSize(1);
    }

    @Test
    void checkTakesTheTablesInForceOrStandardInput() {
        assertThat(tables("check").out()).isEqualTo("No problems in version 0 (the shipped tables).\n");

        Run piped = new Cli()
                .reading("id;name\nNY;New York\nPA;Penna.\n".getBytes(UTF_8))
                .run("tables", "check", "-");
        assertThat(piped.status()).isEqualTo(ExitStatus.CLEAN);
        assertThat(piped.out()).contains("The draft holds markets.", "name: Pennsylvania -> Penna.");
    }

    @Test
    void theSecondOfTwoDraftsIsRefusedUntilItIsMerged() throws IOException {
        Path first = draftWithMarket("first", "NJ,New Jersey");
        Path second = draftWithMarket("second", "MD,Maryland");
        tables("publish", first, "--data", data(), "--author", "first analyst", "--comment", "Add New Jersey");

        Run refused = tables("publish", second, "--data", data());
        assertThat(refused.status()).isEqualTo(ExitStatus.UNABLE);
        assertThat(refused.err())
                .contains("based on version 0", "by first analyst: Add New Jersey", "name: New Jersey");

        Path merged = folder.resolve("merged");
        assertThat(tables("export", "--merge", second, "--data", data(), "--out", merged)
                        .out())
                .contains("(id MD)");
        assertThat(tables("publish", merged, "--data", data()).out()).startsWith("Version 2 is now in force.");
        assertThat(Tables.read(merged).rows(Market.TABLE))
                .extracting(Market::id)
                .containsExactlyInAnyOrder("NY", "PA", "NJ", "MD");
    }

    @Test
    void historyShowsWhoChangedWhichCellAndWhen() throws IOException {
        tables(
                "publish",
                draftWithMarket("draft", "NJ,New Jersey"),
                "--data",
                data(),
                "--author",
                "analyst",
                "--comment",
                "=why");
        tables("restore", 0, "--data", data(), "--author", "manager");

        JsonNode history =
                tables("history", "--data", data(), "--format", "json").json();

        assertThat(history.findValuesAsText("version")).containsExactly("2", "1", "0");
        assertThat(history.findValuesAsText("inForce")).containsExactly("true", "false", "false");
        assertThat(history.at("/0/difference/rows/0/change").asText()).isEqualTo("removed");
        assertThat(tables("history", 1, "--data", data(), "--format", "csv").out())
                .endsWith("1,2026-03-02T15:00:00Z,analyst,'=why,markets,4,added,id NJ,name,,New Jersey\n");
        assertThat(tables("history", "--data", data()).out())
                .startsWith("Version 2, 2026-03-02 10:00 EST, by manager: Restore version 0 [in force]");
        assertThat(tables("restore", 0, "--data", data()).out()).startsWith("Nothing was published");
    }

    @Test
    void misuseIsExplained() {
        assertThat(tables("publish", "decision-tables").err()).contains("--data DIR");
        assertThat(tables("export", "--out", folder.resolve("all.csv")).err()).contains("ends in .xlsx, or a folder");
        assertThat(tables("restore", 1, "--data", data()).err()).contains("There is no history in");
        assertThat(data()).doesNotExist();
    }

    private Path draftWithMarket(String name, String row) throws IOException {
        Path draft = folder.resolve(name);
        assertThat(tables("export", "--out", draft).status()).isEqualTo(ExitStatus.CLEAN);
        Files.writeString(draft.resolve("markets.csv"), row + "\n", StandardOpenOption.APPEND);
        return draft;
    }

    private Path data() {
        return folder.resolve("data");
    }

    private static Run tables(Object... arguments) {
        return Cli.billwright(
                Stream.concat(Stream.of("tables"), Stream.of(arguments)).toArray());
    }
}

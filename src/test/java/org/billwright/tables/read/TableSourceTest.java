package org.billwright.tables.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.tables.Market;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableSourceTest {
    private static final String THREE_MARKETS = "id,name\nNY,New York\nPA,Pennsylvania\nNJ,New Jersey\n";

    @TempDir
    Path folder;

    @Test
    void theFolderInTheRepositoryIsWhatIsShipped() {
        assertThat(Tables.read(Path.of("decision-tables")).csv())
                .isEqualTo(Tables.shipped().csv());
    }

    @Test
    void aFolderTakesTheShippedTablesForThoseItLacks() throws IOException {
        Files.writeString(folder.resolve("Markets.CSV"), THREE_MARKETS);
        Files.writeString(folder.resolve("shopping.csv"), "tea,milk\n");

        Tables tables = Tables.read(folder);

        assertThat(tables.rows(Market.TABLE)).contains(new Market("NJ", "New Jersey"));
        assertThat(tables.utilities().all())
                .isEqualTo(Tables.shipped().utilities().all());
        assertThat(tables.fingerprint()).isNotEqualTo(Tables.shipped().fingerprint());
    }

    @Test
    void theFingerprintIgnoresSpellingAndNotes() throws IOException {
        Files.writeString(
                folder.resolve("markets.csv"), "Our markets\nNAME;Note;Id\nNew York;big;NY\n\nPennsylvania;; PA\n");

        assertThat(Tables.read(folder).fingerprint()).isEqualTo(Tables.shipped().fingerprint());
    }

    @Test
    void aSingleFileIsKnownByItsNameOrItsHeader() throws IOException {
        assertThat(Tables.read(Files.writeString(folder.resolve("download (2).csv"), THREE_MARKETS))
                        .rows(Market.TABLE))
                .hasSize(3);
    }

    @Test
    void aRenamedTableInAFolderIsNotIgnored() throws IOException {
        Files.writeString(folder.resolve("markets (1).csv"), THREE_MARKETS);

        assertThatThrownBy(() -> Tables.read(folder))
                .hasMessageContaining("markets (1).csv: It has the columns of the markets table");
    }

    @Test
    void aTableThatIsThereTwiceIsAProblem() throws IOException {
        Files.writeString(folder.resolve("markets.csv"), THREE_MARKETS);
        Files.writeString(folder.resolve("markets.txt"), THREE_MARKETS);

        assertThatThrownBy(() -> Tables.read(folder)).hasMessageContaining("is also in markets.csv");
    }

    @Test
    void aPathWithNoTablesIsRefused() {
        assertThatThrownBy(() -> Tables.read(folder)).hasMessageContaining("holds none of the decision tables");
        assertThatThrownBy(() -> Tables.read(folder.resolve("gone")))
                .hasMessageContaining("There is no file or folder");
    }

    @Test
    void aTableIsRefusedOneRowPastTheLimit() throws IOException {
        StringBuilder csv = new StringBuilder("id,name\nNY,New York\nPA,Pennsylvania\n");
        for (int i = 2; i < 2_000; i++) {
            csv.append("M").append(i).append(",Market\n");
        }
        Files.writeString(folder.resolve("markets.csv"), csv);

        try (TableSource within = TableSource.open(folder, "tables", new TableLimits(2_000, 1));
                TableSource beyond = TableSource.open(folder, "tables", new TableLimits(1_999, 1))) {
            assertThat(within.read(Tables.shipped()).rows(Market.TABLE)).hasSize(2_000);
            assertThatThrownBy(() -> beyond.read(Tables.shipped()))
                    .hasMessageStartingWith("markets.csv has more than 1999 rows");
        }
    }

    @Test
    void storedTablesOpenInAReleaseWithMoreTablesAndColumns() {
        Map<String, String> stored = new HashMap<>();
        stored.put("markets", THREE_MARKETS);
        stored.put(
                "utilities", String.join(",", UtilityProfile.TABLE.columnNames().subList(0, 17)) + "\nacme,Acme,,NJ\n");

        Tables tables = Tables.readStored(stored, 1);

        assertThat(tables.utilities().all()).extracting(UtilityProfile::id).containsExactly("acme");
        assertThat(tables.grid(TableCatalog.named("plans"))).isEqualTo(Edits.shipped("plans"));
    }

    @Test
    void storedTablesOpenThoughANewColumnIsOneThatADraftMustHaveOrIsNamedLikeANote() {
        Tables tables = Tables.readStored(
                Map.of("tolerances", "tolerance,market,utility,amount,percnt\ncharge,,,0.02,ask\n"), 1);

        Grid tolerances = tables.grid(TableCatalog.named("tolerances"));
        assertThat(List.of("amount", "percent", "percnt"))
                .map(column -> tolerances.cell(0, column))
                .containsExactly("0.02", "", "ask");
    }
}

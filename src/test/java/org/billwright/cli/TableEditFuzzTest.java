package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A careless edit of a shipped table is refused, or else the tables can be stored and used. */
class TableEditFuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 20);
    private static final List<String> SLIPS = List.of(
            "",
            "",
            "0",
            "-1",
            "0.001",
            "2147483647",
            "99999999999",
            "1E+99",
            "9999-12-31",
            "0001-01-01",
            ",",
            "*",
            "(",
            "REF*",
            "N199",
            "%s{0}",
            "=1",
            "none");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final List<Grid> shipped = Tables.shipped().grids().stream()
            .filter(grid -> !grid.rows().isEmpty())
            .toList();

    @TempDir
    Path folder;

    @Test
    void tablesThatPassTheCheckCanBeStoredAndUsed() throws IOException {
        int passed = 0;
        for (int i = 0; i < TRIES; i++) {
            Grid grid = anyOf(shipped);
            List<List<String>> rows = new ArrayList<>(grid.rows());
            int index = random.nextInt(rows.size());
            List<String> row = withASlip(grid, rows.get(index));
            if (random.nextInt(4) == 0) {
                rows.add(row);
            } else {
                rows.set(index, row);
            }
            String edit = grid.table() + " " + row;
            Tables tables;
            try {
                tables = Tables.shipped().with(List.of(new Grid(grid.table(), grid.columns(), rows)));
            } catch (InvalidTablesException refused) {
                assertThat(refused).as(edit).hasMessageContaining(".csv");
                continue;
            }
            assertThat(Tables.readStored(tables.csv(), 1).csv()).as(edit).isEqualTo(tables.csv());
            use(
                    Files.writeString(
                            folder.resolve(grid.table() + ".csv"), tables.csv().get(grid.table())),
                    edit);
            passed++;
        }
        assertThat(passed).isPositive();
    }

    private void use(Path table, String edit) {
        String market = anyOf(List.of("ny", "pa"));
        Cli.Run judged = Cli.billwright("evaluate", "samples/" + market + "-faulty", "--tables", table);
        assertThat(judged.status()).as("%s: %s", edit, judged.err()).isNotEqualTo(ExitStatus.UNABLE);
        // A utility that has lost its id or its plan rightly has no scenarios.
        if (!table.endsWith(UtilityProfile.TABLE.fileName())) {
            Cli.Run listed = Cli.billwright("scenarios", "--utility", "example-" + market, "--tables", table);
            assertThat(listed.status()).as("%s: %s", edit, listed.err()).isEqualTo(ExitStatus.CLEAN);
        }
    }

    /** One cell gets an odd value, another of its column's choices, or the value of another row. */
    private List<String> withASlip(Grid grid, List<String> row) {
        int position = random.nextInt(row.size());
        List<String> plausible = Stream.concat(
                        Tables.shipped()
                                .choices(TableCatalog.named(grid.table())
                                        .columns()
                                        .get(position))
                                .stream(),
                        grid.rows().stream().map(other -> other.get(position)))
                .distinct()
                .toList();
        List<String> edited = new ArrayList<>(row);
        edited.set(position, anyOf(random.nextBoolean() ? SLIPS : plausible));
        return edited;
    }

    private <T> T anyOf(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}

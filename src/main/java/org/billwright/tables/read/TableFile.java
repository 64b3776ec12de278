package org.billwright.tables.read;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.ValidValues;
import org.billwright.tables.sheets.Sheet;

/** Streams one CSV file or workbook of any length against a table's definition, in flat memory. */
public final class TableFile {
    private static final int MAX_LISTED = 50;

    private TableFile() {}

    /**
     * Passes on every valid row, and then throws if any was not. So the caller keeps what it was given only once this
     * returns. The consumer may itself throw {@link Row#invalid}. The table's checks across rows do not run.
     *
     * @param name what messages call the file
     * @param references where the table's columns look up their valid values
     * @throws InvalidTablesException with the first problems, and the count of all
     */
    public static <R> void read(Path file, String name, Table<R> table, Tables references, Consumer<R> rows) {
        try (SheetOpener files = new SheetOpener(TableLimits.configured())) {
            ProblemCollector problems = new ProblemCollector(MAX_LISTED);
            new TableRowReader(table, sheetOf(table, files.sheets(file, name, List.of(table)), name))
                    .read(ValidValues.in(references), row -> rows.accept(table.map(row)), problems);
            problems.throwIfAny(List.of(table.name()));
        }
    }

    /** Rows on a second sheet must not be left out in silence. */
    static Sheet sheetOf(Table<?> table, List<SheetOpener.Named> sheets, String file) {
        List<SheetOpener.Named> shown =
                sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        if (shown.size() == 1) {
            return shown.get(0).sheet();
        }
        List<Integer> matches = shown.stream()
                .map(sheet -> TableRowReader.headerMatches(table, sheet.sheet()))
                .toList();
        int best = matches.stream().max(Integer::compare).orElse(0);
        if (best == 0) {
            throw BillwrightException.invalid("No sheet of " + file + " has a header row that names the columns "
                    + String.join(", ", table.columnNames()) + ".");
        }
        List<String> competing = IntStream.range(0, shown.size())
                .filter(i -> matches.get(i) == best
                        || TableRowReader.fits(table, shown.get(i).sheet()))
                .mapToObj(i -> shown.get(i).name())
                .toList();
        if (competing.size() > 1) {
            throw BillwrightException.invalid("In " + file + ", the sheets " + String.join(" and ", competing)
                    + " each have the columns of the " + table.name()
                    + " table. Put all rows on one sheet, and delete or hide the others.");
        }
        return shown.get(matches.indexOf(best)).sheet();
    }
}

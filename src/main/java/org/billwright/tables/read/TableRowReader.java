package org.billwright.tables.read;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.ValidValues;
import org.billwright.tables.sheets.Cell;
import org.billwright.tables.sheets.ColumnFormat;
import org.billwright.tables.sheets.MisreadCellException;
import org.billwright.tables.sheets.Sheet;
import org.billwright.tables.sheets.SheetRow;
import org.jspecify.annotations.Nullable;

/** Reads a sheet as a table, one row at a time. */
final class TableRowReader {
    /** How far down a header is looked for, below titles and remarks. */
    private static final int HEADER_WITHIN = 30;

    private final Sheet sheet;
    private final TableHeader header;
    private final List<Column<?>> columns;
    private final boolean stored;
    private final Map<Integer, Set<ColumnFormat>> formats = new HashMap<>();

    /** @throws BillwrightException when the sheet has no header for the table */
    TableRowReader(Table<?> table, Sheet sheet) {
        this(table, sheet, false);
    }

    /**
     * For a table that an earlier release may have stored. Its cells keep their values, and a column added since reads
     * as blank.
     */
    static TableRowReader ofStored(Table<?> table, Sheet sheet) {
        return new TableRowReader(table, sheet, true);
    }

    private TableRowReader(Table<?> table, Sheet sheet, boolean stored) {
        this.stored = stored;
        this.sheet = sheet;
        this.header = new TableHeader(table, sheet.place(), headerLine(table, sheet));
        this.columns = table.columns().stream()
                .<Column<?>>map(column -> table.key().contains(column) ? column.asIdentifier() : column)
                .<Column<?>>map(column -> stored ? column.asStored() : column)
                .toList();
    }

    /** How many of the table's columns the sheet's most likely header names. */
    static int headerMatches(Table<?> table, Sheet sheet) {
        return top(sheet).stream()
                .mapToInt(sheetRow -> TableHeader.matches(table, sheetRow))
                .max()
                .orElse(0);
    }

    /** Whether the sheet has every column that the table needs. */
    static boolean fits(Table<?> table, Sheet sheet) {
        return headerMatches(table, sheet) > 0 && new TableRowReader(table, sheet).header.check(problem -> {});
    }

    TableHeader header() {
        return header;
    }

    /** Passes on each row whose cells are all valid, and reports the others. */
    void read(ValidValues valid, Consumer<Row> rows, ProblemCollector problems) {
        boolean complete = (stored && header.hasEveryRequiredColumn()) || header.check(problems);
        try (Stream<SheetRow> lines = body()) {
            lines.forEach(sheetRow -> {
                Row row = row(sheetRow, valid, problems);
                if (row != null && complete) {
                    problems.collect(() -> rows.accept(row));
                }
            });
        }
    }

    /** A column's text in every row, whether or not the rest of the row is valid. */
    List<String> texts(String column) {
        int index = header.table().indexOf(column);
        try (Stream<SheetRow> lines = body()) {
            return lines.map(sheetRow -> sheetRow.cell(header.position(index)))
                    .flatMap(cell -> columns.get(index).texts(cell).stream())
                    .toList();
        }
    }

    private @Nullable Row row(SheetRow sheetRow, ValidValues valid, Consumer<TableProblem> problems) {
        if (sheet.delimited() && spillsOver(sheetRow, problems)) {
            return null;
        }
        @Nullable Object[] values = new Object[columns.size()];
        boolean complete = true;
        for (int i = 0; i < values.length; i++) {
            int index = i;
            try {
                if (header.position(index) >= 0) {
                    values[index] =
                            columns.get(index).read(sheetRow.cell(header.position(index)), () -> formats(index), valid);
                }
            } catch (MisreadCellException e) {
                problems.accept(header.problem(sheetRow.number(), columns.get(index), String.valueOf(e.getMessage())));
                complete = false;
            }
        }
        List<String> notes = header.ownPositions().isEmpty()
                ? List.of()
                : header.ownPositions().stream()
                        .map(at -> sheetRow.cell(at).text())
                        .toList();
        return complete ? new Row(header, sheetRow.number(), values, notes) : null;
    }

    /** A comma that was not put in quotes moves the rest of its row one cell to the right. */
    private boolean spillsOver(SheetRow sheetRow, Consumer<TableProblem> problems) {
        for (int position = header.line().cells().size();
                position < sheetRow.cells().size();
                position++) {
            if (!sheetRow.cell(position).blank()) {
                problems.accept(header.problem(
                        sheetRow.number(),
                        position,
                        null,
                        quote(sheetRow.cell(position).text())
                                + " stands beyond the last column. If it is a note, give its column a header."
                                + " If a cell of this row has a comma in it, put that cell in quotation marks."));
                return true;
            }
        }
        return false;
    }

    /** Most columns never need this second pass, so it waits for the first ambiguous cell. */
    private Set<ColumnFormat> formats(int index) {
        return formats.computeIfAbsent(header.position(index), position -> {
            Set<ColumnFormat> proven = sheet.suggestsDecimalComma()
                    ? EnumSet.of(ColumnFormat.SEMICOLONS)
                    : EnumSet.noneOf(ColumnFormat.class);
            try (Stream<SheetRow> lines = body()) {
                lines.forEach(sheetRow -> proven.addAll(ColumnFormat.provenBy(sheetRow.cell(position))));
            }
            return proven;
        });
    }

    private Stream<SheetRow> body() {
        return sheet.lines()
                .filter(sheetRow -> sheetRow.number() > header.line().number() && holdsData(sheetRow));
    }

    /** Not an empty row, a row with only a note of the user's, or the header again where two files were joined. */
    private boolean holdsData(SheetRow sheetRow) {
        boolean filled = false;
        boolean repeatsHeader = columns.size() > 1;
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = sheetRow.cell(header.position(i));
            filled |= !cell.blank();
            repeatsHeader &= cell.equals(header.line().cell(header.position(i)));
        }
        return filled && !repeatsHeader;
    }

    private static SheetRow headerLine(Table<?> table, Sheet sheet) {
        List<SheetRow> top = top(sheet);
        SheetRow best = null;
        int maxNames = 0;
        for (SheetRow sheetRow : top) {
            int names = TableHeader.matches(table, sheetRow);
            if (names > maxNames) {
                maxNames = names;
                best = sheetRow;
            }
        }
        if (best == null) {
            throw BillwrightException.invalid(sheet.place() + (top.isEmpty() ? " is empty." : " has no header row.")
                    + " Its first row should name the columns: " + String.join(", ", table.columnNames()) + ".");
        }
        return best;
    }

    private static List<SheetRow> top(Sheet sheet) {
        try (Stream<SheetRow> lines = sheet.lines()) {
            return lines.filter(sheetRow -> !sheetRow.blank())
                    .limit(HEADER_WITHIN)
                    .toList();
        }
    }
}

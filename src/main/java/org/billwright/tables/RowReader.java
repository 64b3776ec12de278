package org.billwright.tables;

import static org.billwright.tables.sheets.Misread.quote;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.billwright.facts.Refusal;
import org.billwright.tables.sheets.Cell;
import org.billwright.tables.sheets.Habit;
import org.billwright.tables.sheets.Line;
import org.billwright.tables.sheets.Misread;
import org.billwright.tables.sheets.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads a sheet as a table, one row at a time. */
final class RowReader {
    /** How far down a header is looked for, below titles and remarks. */
    private static final int HEADER_WITHIN = 30;

    private final Sheet sheet;
    private final Header header;
    private final List<Column<?>> columns;
    private final boolean stored;
    private final Map<Integer, Set<Habit>> habits = new HashMap<>();

    /** @throws Refusal when the sheet has no header for the table */
    RowReader(Table<?> table, Sheet sheet) {
        this(table, sheet, false);
    }

    /**
     * For a table that an earlier release may have stored. Its cells keep their values, and a column added since reads
     * as blank.
     */
    static RowReader ofStored(Table<?> table, Sheet sheet) {
        return new RowReader(table, sheet, true);
    }

    private RowReader(Table<?> table, Sheet sheet, boolean stored) {
        this.stored = stored;
        this.sheet = sheet;
        this.header = new Header(table, sheet.place(), headerLine(table, sheet));
        this.columns = table.columns().stream()
                .<Column<?>>map(column -> table.key().contains(column) ? column.asIdentifier() : column)
                .<Column<?>>map(column -> stored ? column.asStored() : column)
                .toList();
    }

    /** How many of the table's columns the sheet's most likely header names. */
    static int likeness(Table<?> table, Sheet sheet) {
        return top(sheet).stream()
                .mapToInt(line -> Header.likeness(table, line))
                .max()
                .orElse(0);
    }

    /** Whether the sheet has every column that the table needs. */
    static boolean fits(Table<?> table, Sheet sheet) {
        return likeness(table, sheet) > 0 && new RowReader(table, sheet).header.check(problem -> {});
    }

    Header header() {
        return header;
    }

    /** Passes on each row whose cells are all valid, and reports the others. */
    void read(ValidValues valid, Consumer<Row> rows, Problems problems) {
        boolean complete = (stored && header.hasEveryRequiredColumn()) || header.check(problems);
        try (Stream<Line> lines = body()) {
            lines.forEach(line -> {
                Row row = row(line, valid, problems);
                if (row != null && complete) {
                    problems.collect(() -> rows.accept(row));
                }
            });
        }
    }

    /** A column's text in every row, whether or not the rest of the row is valid. */
    List<String> texts(String column) {
        int index = header.table().indexOf(column);
        try (Stream<Line> lines = body()) {
            return lines.map(line -> line.cell(header.position(index)))
                    .flatMap(cell -> columns.get(index).texts(cell).stream())
                    .toList();
        }
    }

    private @Nullable Row row(Line line, ValidValues valid, Consumer<TableProblem> problems) {
        if (sheet.delimited() && spillsOver(line, problems)) {
            return null;
        }
        @Nullable Object[] values = new Object[columns.size()];
        boolean sound = true;
        for (int i = 0; i < values.length; i++) {
            int index = i;
            try {
                if (header.position(index) >= 0) {
                    values[index] =
                            columns.get(index).read(line.cell(header.position(index)), () -> habits(index), valid);
                }
            } catch (Misread e) {
                problems.accept(header.problem(line.number(), columns.get(index), String.valueOf(e.getMessage())));
                sound = false;
            }
        }
        List<String> notes = header.ownPositions().isEmpty()
                ? List.of()
                : header.ownPositions().stream().map(at -> line.cell(at).text()).toList();
        return sound ? new Row(header, line.number(), values, notes) : null;
    }

    /** A comma that was not put in quotes moves the rest of its row one cell to the right. */
    private boolean spillsOver(Line line, Consumer<TableProblem> problems) {
        for (int position = header.line().cells().size();
                position < line.cells().size();
                position++) {
            if (!line.cell(position).blank()) {
                problems.accept(header.problem(
                        line.number(),
                        position,
                        null,
                        quote(line.cell(position).text())
                                + " stands beyond the last column. If it is a note, give its column a header."
                                + " If a cell of this row has a comma in it, put that cell in quotation marks."));
                return true;
            }
        }
        return false;
    }

    /** Most columns never need this second pass, so it waits for the first ambiguous cell. */
    private Set<Habit> habits(int index) {
        return habits.computeIfAbsent(header.position(index), position -> {
            Set<Habit> proven =
                    sheet.suggestsDecimalComma() ? EnumSet.of(Habit.SEMICOLONS) : EnumSet.noneOf(Habit.class);
            try (Stream<Line> lines = body()) {
                lines.forEach(line -> proven.addAll(Habit.provenBy(line.cell(position))));
            }
            return proven;
        });
    }

    private Stream<Line> body() {
        return sheet.lines().filter(line -> line.number() > header.line().number() && holdsData(line));
    }

    /** Not an empty row, a row with only a note of the user's, or the header again where two files were joined. */
    private boolean holdsData(Line line) {
        boolean filled = false;
        boolean repeatsHeader = columns.size() > 1;
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = line.cell(header.position(i));
            filled |= !cell.blank();
            repeatsHeader &= cell.equals(header.line().cell(header.position(i)));
        }
        return filled && !repeatsHeader;
    }

    private static Line headerLine(Table<?> table, Sheet sheet) {
        List<Line> top = top(sheet);
        Line best = null;
        int mostNames = 0;
        for (Line line : top) {
            int names = Header.likeness(table, line);
            if (names > mostNames) {
                mostNames = names;
                best = line;
            }
        }
        if (best == null) {
            throw Refusal.invalid(sheet.place() + (top.isEmpty() ? " is empty." : " has no header row.")
                    + " Its first row should name the columns: " + String.join(", ", table.columnNames()) + ".");
        }
        return best;
    }

    private static List<Line> top(Sheet sheet) {
        try (Stream<Line> lines = sheet.lines()) {
            return lines.filter(line -> !line.blank()).limit(HEADER_WITHIN).toList();
        }
    }
}

package org.billwright.tables.read;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Table;
import org.billwright.tables.sheets.SheetRow;
import org.jspecify.annotations.Nullable;

/** Where a table's columns stand in one file, and which further columns are the user's own notes. */
public final class TableHeader {
    private static final int ABSENT = -1;

    private final Table<?> table;
    private final String place;
    private final SheetRow sheetRow;
    private final int[] positions;
    private final List<Integer> own = new ArrayList<>();

    public TableHeader(Table<?> table, String place, SheetRow sheetRow) {
        this.table = table;
        this.place = place;
        this.sheetRow = sheetRow;
        this.positions = new int[table.columns().size()];
        Arrays.fill(positions, ABSENT);
        for (int position = 0; position < sheetRow.cells().size(); position++) {
            int index = table.indexOfHeader(title(position));
            if (index >= 0 && (positions[index] == ABSENT || outranks(position, index))) {
                positions[index] = position;
            }
        }
        IntStream.range(0, sheetRow.cells().size())
                .filter(position -> !sheetRow.cell(position).blank())
                .filter(position -> Arrays.stream(positions).noneMatch(taken -> taken == position))
                .forEach(own::add);
    }

    /** How many of the table's columns the line names. */
    static int matches(Table<?> table, SheetRow sheetRow) {
        return (int) sheetRow.cells().stream()
                .mapToInt(cell -> table.indexOfHeader(cell.text()))
                .filter(index -> index >= 0)
                .distinct()
                .count();
    }

    public Table<?> table() {
        return table;
    }

    String place() {
        return place;
    }

    boolean has(String column) {
        return positions[table.indexOf(column)] != ABSENT;
    }

    SheetRow line() {
        return sheetRow;
    }

    /** Negative when the file lacks the column. */
    int position(int index) {
        return positions[index];
    }

    List<Integer> ownPositions() {
        return own;
    }

    List<String> ownTitles() {
        return own.stream().map(this::title).toList();
    }

    public TableProblem problem(@Nullable Integer row, @Nullable Column<?> column, String message) {
        int position = column == null ? ABSENT : positions[table.indexOf(column.name())];
        return problem(row, position, column == null ? null : column.name(), message);
    }

    TableProblem problem(@Nullable Integer row, int position, @Nullable String column, String message) {
        String cell = row == null || position == ABSENT ? null : SheetRow.letters(position) + row;
        return new TableProblem(table.name(), place, row, column, cell, message);
    }

    /** Reports columns that are missing, misspelt or there twice, and tells whether there were none. */
    boolean check(Consumer<TableProblem> problems) {
        List<TableProblem> found = new ArrayList<>();
        for (int position : own) {
            int index = table.indexOfHeader(title(position));
            if (index >= 0 && named(position, index) == named(positions[index], index)) {
                String name = table.columns().get(index).name();
                found.add(problem(
                        sheetRow.number(),
                        position,
                        name,
                        "Columns %s and %s are both %s. Delete or rename one of them."
                                .formatted(SheetRow.letters(positions[index]), SheetRow.letters(position), name)));
            }
        }
        for (int index = 0; index < positions.length; index++) {
            if (positions[index] == ABSENT) {
                absent(table.columns().get(index), found::add);
            }
        }
        found.forEach(problems);
        return found.isEmpty();
    }

    boolean hasEveryRequiredColumn() {
        return table.columns().stream().filter(Column::isRequired).allMatch(column -> has(column.name()));
    }

    /** A misspelt header must not pass as a column of notes, or its cells would be ignored in silence. */
    private void absent(Column<?> column, Consumer<TableProblem> problems) {
        for (int position : own) {
            if (table.indexOfHeader(title(position)) < 0 && NameSuggestions.misspelt(title(position), column.name())) {
                problems.accept(problem(
                        sheetRow.number(),
                        position,
                        column.name(),
                        "The column %s is missing. Did you mean it by %s? Correct the header, or give a column of your own a name less like it."
                                .formatted(column.name(), quote(title(position)))));
                return;
            }
        }
        if (!column.isOmittable()) {
            problems.accept(problem(
                    sheetRow.number(),
                    ABSENT,
                    column.name(),
                    "The column " + column.name() + " is missing. Add it to the header"
                            + (column.isRequired() ? "." : "; its cells may stay blank.")));
        }
    }

    /** A column's own name wins over one of its aliases. */
    private boolean outranks(int position, int index) {
        return named(position, index) && !named(positions[index], index);
    }

    private boolean named(int position, int index) {
        return Table.foldHeader(title(position))
                .equals(Table.foldHeader(table.columns().get(index).name()));
    }

    private String title(int position) {
        return sheetRow.cell(position).text();
    }
}

package org.billwright.tables;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a table.
 *
 * @param place the file, or the workbook and sheet
 * @param row as a spreadsheet numbers it; null when the problem is with the table as a whole
 * @param cell such as {@code D14}
 * @param message the cause and the remedy
 */
public record TableProblem(
        String table,
        String place,
        @Nullable Integer row,
        @Nullable String column,
        @Nullable String cell,
        String message) {

    public static TableProblem ofTable(String table, String place, String message) {
        return new TableProblem(table, place, null, null, null, message);
    }

    /** For instance {@code acceptance.csv, cell D14 (outcome)}. */
    public String where() {
        String within = cell != null ? ", cell " + cell : row != null ? ", row " + row : "";
        return place + within + (column == null ? "" : " (" + column + ")");
    }

    @Override
    public String toString() {
        return message.startsWith(place) ? message : where() + ": " + message;
    }
}

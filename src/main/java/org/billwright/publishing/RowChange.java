package org.billwright.publishing;

import java.util.List;
import java.util.stream.Collectors;
import org.billwright.facts.Labelled;
import org.billwright.tables.Grid;

/**
 * A row that differs between two versions of a table.
 *
 * @param row its number in the later version, or in the earlier one if it was removed
 * @param subject what the row is about, such as "check invoice-total, utility example-ny"
 */
public record RowChange(String table, Change change, int row, String subject, List<CellChange> cells) {
    public enum Change implements Labelled {
        ADDED,
        CHANGED,
        REMOVED
    }

    /** Empty text is a blank cell, or a cell of a row that is not there. */
    public record CellChange(String column, String before, String after) {}

    static String subject(Grid grid, int index) {
        List<String> key = RowPairing.keyOf(grid);
        return (key.isEmpty() ? grid.columns().subList(0, 1) : key)
                .stream()
                        .filter(column -> !grid.cell(index, column).isEmpty())
                        .map(column -> column + " " + grid.cell(index, column))
                        .collect(Collectors.joining(", "));
    }
}

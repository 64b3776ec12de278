package org.billwright.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Changes a grid as an analyst would. Cells are given as {@code column=value}. */
public final class Edits {
    private Edits() {}

    public static Grid shipped(String table) {
        return Tables.shipped().grid(TableCatalog.named(table));
    }

    public static Grid plusRow(Grid grid, String... cells) {
        List<List<String>> rows = new ArrayList<>(grid.rows());
        rows.add(filled(grid, grid.columns().stream().map(column -> "").toList(), cells));
        return new Grid(grid.table(), grid.columns(), rows);
    }

    /** Changes the first row that has the cell {@code which}. */
    public static Grid changed(Grid grid, String which, String... cells) {
        List<List<String>> rows = new ArrayList<>(grid.rows());
        int index = indexOf(grid, which);
        rows.set(index, filled(grid, rows.get(index), cells));
        return new Grid(grid.table(), grid.columns(), rows);
    }

    public static Grid without(Grid grid, String which) {
        List<List<String>> rows = new ArrayList<>(grid.rows());
        rows.remove(indexOf(grid, which));
        return new Grid(grid.table(), grid.columns(), rows);
    }

    public static Grid plusColumn(Grid grid, String column) {
        List<String> columns = new ArrayList<>(grid.columns());
        columns.add(column);
        List<List<String>> rows = grid.rows().stream()
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(i -> i < row.size() ? row.get(i) : "")
                        .toList())
                .toList();
        return new Grid(grid.table(), columns, rows);
    }

    public static int indexOf(Grid grid, String which) {
        String[] cell = which.split("=", 2);
        return IntStream.range(0, grid.rows().size())
                .filter(index -> grid.cell(index, cell[0]).equals(cell[1]))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> filled(Grid grid, List<String> row, String... cells) {
        List<String> filled = new ArrayList<>(row);
        for (String cell : cells) {
            String[] pair = cell.split("=", 2);
            filled.set(grid.columns().indexOf(pair[0]), pair[1]);
        }
        return filled;
    }
}

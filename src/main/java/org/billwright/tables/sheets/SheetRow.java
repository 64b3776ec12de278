package org.billwright.tables.sheets;

import java.util.ArrayList;
import java.util.List;

/** A row of cells, with the number that a spreadsheet shows beside it. */
public record SheetRow(int number, List<Cell> cells) {
    public Cell cell(int position) {
        return position >= 0 && position < cells.size() ? cells.get(position) : new Cell.Text("");
    }

    SheetRow with(int position, Cell cell) {
        List<Cell> changed = new ArrayList<>(cells);
        put(changed, position, cell);
        return new SheetRow(number, changed);
    }

    static void put(List<Cell> cells, int position, Cell cell) {
        while (cells.size() <= position) {
            cells.add(new Cell.Text(""));
        }
        cells.set(position, cell);
    }

    public boolean blank() {
        return cells.stream().allMatch(Cell::blank);
    }

    /** A, B, ... Z, AA for the positions from 0. */
    public static String letters(int position) {
        String last = String.valueOf((char) ('A' + position % 26));
        return position < 26 ? last : letters(position / 26 - 1) + last;
    }
}

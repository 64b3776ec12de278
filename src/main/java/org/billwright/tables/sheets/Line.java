package org.billwright.tables.sheets;

import java.util.List;

/** A row of cells, with the number that a spreadsheet shows beside it. */
public record Line(int number, List<Cell> cells) {
    public Cell cell(int position) {
        return position >= 0 && position < cells.size() ? cells.get(position) : new Cell.Text("");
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

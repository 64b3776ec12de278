package org.billwright.tables.sheets;

import java.util.EnumSet;
import java.util.Set;

/** A way of writing that some cell of a column proves, and that settles the column's ambiguous cells. */
public enum ColumnFormat {
    MONTH_FIRST,
    DAY_FIRST,
    DECIMAL_POINT,
    DECIMAL_COMMA,
    /** No proof, only a reason for doubt: see {@link Sheet#suggestsDecimalComma()}. */
    SEMICOLONS,
    LEADING_ZEROS;

    public static Set<ColumnFormat> provenBy(Cell cell) {
        Set<ColumnFormat> habits = EnumSet.noneOf(ColumnFormat.class);
        if (cell instanceof Cell.Text && !cell.blank()) {
            DateCells.orderProvenBy(cell.text()).ifPresent(habits::add);
            NumberCells.markProvenBy(cell.text()).ifPresent(habits::add);
        }
        if (CodeCells.hasLeadingZeros(cell)) {
            habits.add(LEADING_ZEROS);
        }
        return habits;
    }
}

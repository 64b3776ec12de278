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
        Set<ColumnFormat> formats = EnumSet.noneOf(ColumnFormat.class);
        if (cell instanceof Cell.Text && !cell.blank()) {
            DateCells.orderProvenBy(cell.text()).ifPresent(formats::add);
            NumberCells.markProvenBy(cell.text()).ifPresent(formats::add);
        }
        if (CodeCells.hasLeadingZeros(cell)) {
            formats.add(LEADING_ZEROS);
        }
        return formats;
    }
}

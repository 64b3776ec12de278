package org.billwright.tables.sheets;

import java.util.EnumSet;
import java.util.Set;

/** A way of writing that some cell of a column proves, and that settles the column's ambiguous cells. */
public enum Habit {
    MONTH_FIRST,
    DAY_FIRST,
    DECIMAL_POINT,
    DECIMAL_COMMA,
    /** No proof, only a reason for doubt: see {@link Sheet#suggestsDecimalComma()}. */
    SEMICOLONS,
    LEADING_ZEROS;

    public static Set<Habit> provenBy(Cell cell) {
        Set<Habit> habits = EnumSet.noneOf(Habit.class);
        if (cell instanceof Cell.Text && !cell.blank()) {
            Dates.orderProvenBy(cell.text()).ifPresent(habits::add);
            Numbers.markProvenBy(cell.text()).ifPresent(habits::add);
        }
        if (Codes.hasLeadingZeros(cell)) {
            habits.add(LEADING_ZEROS);
        }
        return habits;
    }
}

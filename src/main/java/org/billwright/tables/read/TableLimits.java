package org.billwright.tables.read;

import org.billwright.limits.Limit;

/** How large a table may be: the rows of one, all of which are held in memory, and a workbook once it is unpacked. */
public record TableLimits(int rows, int workbookMegabytes) {
    public static final TableLimits NONE = new TableLimits(Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** The text that a table may hold for each row that it may have, which bounds its memory. */
    private static final int CHARACTERS_PER_ROW = 200;

    static TableLimits configured() {
        return new TableLimits(Limit.TABLE_ROWS.count(), Limit.WORKBOOK_MB.count());
    }

    long characters() {
        return (long) rows * CHARACTERS_PER_ROW;
    }
}

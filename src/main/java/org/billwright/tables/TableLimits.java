package org.billwright.tables;

import org.billwright.facts.Refusal;

/**
 * How large a table may be.
 *
 * @param rows in one decision table, all of which are held in memory
 * @param workbookMegabytes of a workbook once it is unpacked
 */
record TableLimits(int rows, int workbookMegabytes) {
    static final TableLimits NONE = new TableLimits(Integer.MAX_VALUE, Integer.MAX_VALUE);
    static final String ROWS_VARIABLE = "BILLWRIGHT_MAX_TABLE_ROWS";

    /** The text that a table may hold for each row that it may have, which bounds its memory. */
    private static final int CHARACTERS_PER_ROW = 200;

    static TableLimits configured() {
        return new TableLimits(setting(ROWS_VARIABLE, 100_000), setting("BILLWRIGHT_MAX_WORKBOOK_MB", 1_024));
    }

    long characters() {
        return (long) rows * CHARACTERS_PER_ROW;
    }

    private static int setting(String variable, int otherwise) {
        String value = System.getenv(variable);
        if (value == null || value.isBlank()) {
            return otherwise;
        }
        if (!value.strip().matches("[1-9]\\d{0,8}")) {
            throw Refusal.invalid(variable + " is \"" + value + "\". Set it to a whole number above zero.");
        }
        return Integer.parseInt(value.strip());
    }
}

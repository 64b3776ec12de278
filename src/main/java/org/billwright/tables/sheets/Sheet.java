package org.billwright.tables.sheets;

import java.util.stream.Stream;

/** A CSV file or one sheet of a workbook. It can be read any number of times, a line at a time. */
public interface Sheet {
    /** Where a person finds it: {@code rates.csv}, or {@code tables.xlsx, sheet rates}. */
    String place();

    /** The caller closes the stream. Reading it throws a {@code BillwrightException} where the file is damaged. */
    Stream<SheetRow> lines();

    /** Whether separators part the cells, so that a stray one moves the rest of its row. */
    default boolean delimited() {
        return false;
    }

    /** Spreadsheets separate cells by semicolons in the countries that write one and a half as 1,5. */
    default boolean suggestsDecimalComma() {
        return false;
    }
}

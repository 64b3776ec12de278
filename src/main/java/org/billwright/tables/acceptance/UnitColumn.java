package org.billwright.tables.acceptance;

import java.util.Locale;
import org.billwright.tables.Column;
import org.billwright.tables.sheets.Misread;

/** A column of X12 units of measure. Anything else, such as kWh, would match no transaction. */
final class UnitColumn {
    private UnitColumn() {}

    static Column<String> of(String note) {
        return Column.parsed("unit", UnitColumn::parse, note);
    }

    private static String parse(String text) {
        if (!text.matches("[A-Za-z0-9]{2}")) {
            throw new Misread(
                    Misread.quote(text)
                            + " is no X12 unit. Write its two characters, such as KH for kilowatt-hours, K1 for kilowatts, HH for ccf or TD for therms.");
        }
        return text.toUpperCase(Locale.ROOT);
    }
}

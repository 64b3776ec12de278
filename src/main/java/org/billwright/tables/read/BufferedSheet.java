package org.billwright.tables.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.limits.Limit;
import org.billwright.tables.sheets.Sheet;
import org.billwright.tables.sheets.SheetRow;

/** A sheet read into memory once, since a decision table is gone through several times. */
record BufferedSheet(String place, boolean delimited, boolean suggestsDecimalComma, List<SheetRow> held)
        implements Sheet {
    static BufferedSheet of(Sheet sheet, TableLimits limits) {
        List<SheetRow> held = new ArrayList<>();
        long characters = 0;
        try (Stream<SheetRow> lines = sheet.lines().filter(row -> !row.blank())) {
            for (Iterator<SheetRow> each = lines.iterator(); each.hasNext(); ) {
                SheetRow row = each.next();
                characters += row.cells().stream()
                        .mapToLong(cell -> cell.text().length() + 1L)
                        .sum();
                if (held.size() > limits.rows()) {
                    throw tooLarge(sheet, limits.rows() + " rows");
                }
                if (characters > limits.characters()) {
                    throw tooLarge(sheet, limits.characters() + " characters");
                }
                held.add(row);
            }
        }
        return new BufferedSheet(sheet.place(), sheet.delimited(), sheet.suggestsDecimalComma(), held);
    }

    @Override
    public Stream<SheetRow> lines() {
        return held.stream();
    }

    private static BillwrightException tooLarge(Sheet sheet, String limit) {
        return BillwrightException.tooLarge(
                sheet.place() + " has more than " + limit + ", which is the limit for a table. Delete the rows that no"
                        + " longer apply, or raise " + Limit.TABLE_ROWS.flag() + ".");
    }
}

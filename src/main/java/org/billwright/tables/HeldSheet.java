package org.billwright.tables;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.Refusal;
import org.billwright.limits.Limit;
import org.billwright.tables.sheets.Line;
import org.billwright.tables.sheets.Sheet;

/** A sheet read into memory once, since a decision table is gone through several times. */
record HeldSheet(String place, boolean delimited, boolean suggestsDecimalComma, List<Line> held) implements Sheet {
    static HeldSheet of(Sheet sheet, TableLimits limits) {
        List<Line> held = new ArrayList<>();
        long characters = 0;
        try (Stream<Line> lines = sheet.lines().filter(line -> !line.blank())) {
            for (Iterator<Line> each = lines.iterator(); each.hasNext(); ) {
                Line line = each.next();
                characters += line.cells().stream()
                        .mapToLong(cell -> cell.text().length() + 1L)
                        .sum();
                if (held.size() > limits.rows()) {
                    throw tooLarge(sheet, limits.rows() + " rows");
                }
                if (characters > limits.characters()) {
                    throw tooLarge(sheet, limits.characters() + " characters");
                }
                held.add(line);
            }
        }
        return new HeldSheet(sheet.place(), sheet.delimited(), sheet.suggestsDecimalComma(), held);
    }

    @Override
    public Stream<Line> lines() {
        return held.stream();
    }

    private static Refusal tooLarge(Sheet sheet, String limit) {
        return new Refusal(
                Refusal.Reason.TOO_LARGE,
                sheet.place() + " has more than " + limit + ", which is the limit for a table. Delete the rows that no"
                        + " longer apply, or raise " + Limit.TABLE_ROWS.flag() + ".");
    }
}

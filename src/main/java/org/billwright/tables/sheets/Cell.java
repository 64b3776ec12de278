package org.billwright.tables.sheets;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;

/** One cell. A CSV file has only text; a workbook also knows what it stores. */
public sealed interface Cell {
    /** What a person sees in the cell, without the spaces around it. */
    String text();

    default boolean blank() {
        return text().isEmpty();
    }

    static Cell of(String typed) {
        int start = 0;
        int end = typed.length();
        while (start < end && invisible(typed.charAt(start))) {
            start++;
        }
        while (end > start && invisible(typed.charAt(end - 1))) {
            end--;
        }
        String text = typed.substring(start, end);
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\n", "\n").replace('\r', '\n');
        }
        if (text.startsWith("#") && text.matches("#(REF!|NAME\\?|VALUE!|DIV/0!|N/A|NUM!|NULL!)")) {
            return Broken.error(text);
        }
        // A Mac may store an accent apart from its letter.
        return new Text(Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace('\0', ' '));
    }

    private static boolean invisible(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    record Text(String text) implements Cell {}

    /** How a workbook shows a number, which tells what was typed. */
    enum Notation {
        PLAIN,
        /** With leading zeros, by a format such as 000000. */
        PADDED,
        /** With thousands separators. */
        GROUPED,
        SCIENTIFIC,
        /** A hundred times the stored value, with a percent sign. */
        PERCENT
    }

    /** A stored number. Its text is written as it is shown only if it is padded or a percentage. */
    record Numeric(String text, BigDecimal value, Notation notation) implements Cell {}

    record Day(LocalDate date) implements Cell {
        @Override
        public String text() {
            return date.toString();
        }
    }

    /** An error such as #REF!, or a formula that was never calculated. */
    record Broken(String text, String remedy) implements Cell {
        static Broken error(String error) {
            return new Broken(
                    error,
                    "The cell holds the spreadsheet error " + MisreadCellException.quote(error)
                            + ". Fix its formula, or type the value.");
        }

        static Broken uncalculated(String formula) {
            return new Broken(
                    "=" + formula,
                    "The cell's formula has no stored value. Open the workbook in Excel and save it, or type the value.");
        }
    }
}

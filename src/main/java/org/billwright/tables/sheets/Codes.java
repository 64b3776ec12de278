package org.billwright.tables.sheets;

import static org.billwright.tables.sheets.Misread.quote;

import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text that only looks like a number, such as an account number, and reports what Excel has done to it. */
public final class Codes {
    private static final String REMEDY = " Format the column as Text, then type or import the value again.";
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+[eE]\\+?|[eE]\\+)\\d+");
    private static final Pattern PROTECTED = Pattern.compile("=\"([^\"]*)\"|'(\\w+)");
    private static final Pattern WITH_DECIMALS = Pattern.compile("\\d{5,}\\.0+|[1-9]\\d{0,2}(?:,\\d{3}){2,}(?:\\.0+)?");

    private static final int EXCEL_PRECISION = 15;

    /** Excel shows a number of twelve digits or more as 1.23457E+11, and a CSV file keeps only those six. */
    private static final int SHOWN_IN_FULL = 11;

    private static final int KEPT_BY_CSV = 6;

    private Codes() {}

    public static String read(Cell cell, Supplier<Set<Habit>> column) {
        String text = cell.text();
        if (cell instanceof Cell.Day) {
            throw new Misread("Excel has made this value into the date " + text + "." + REMEDY);
        }
        if (SCIENTIFIC.matcher(text).matches()) {
            throw new Misread("Excel has made this value into the number " + text + ", and digits are lost." + REMEDY);
        }
        if (WITH_DECIMALS.matcher(text).matches()) {
            throw new Misread(quote(text) + " was saved as an amount, which drops any leading zeros." + REMEDY);
        }
        if (cell instanceof Cell.Numeric numeric) {
            requireEveryDigit(numeric, column);
        }
        Matcher wrapped = PROTECTED.matcher(text);
        return wrapped.matches() ? wrapped.group(wrapped.group(1) != null ? 1 : 2) : text;
    }

    static boolean hasLeadingZeros(Cell cell) {
        String text = cell.text();
        return text.length() > 4 && text.charAt(0) == '0' && text.chars().allMatch(Character::isDigit);
    }

    private static void requireEveryDigit(Cell.Numeric cell, Supplier<Set<Habit>> column) {
        BigDecimal value = cell.value().stripTrailingZeros();
        int digits = value.precision() - value.scale();
        if (digits > EXCEL_PRECISION
                || (digits > SHOWN_IN_FULL && value.precision() <= KEPT_BY_CSV && !cell.formatted())) {
            throw new Misread("Excel has made this value into the number %s (%s), and digits are lost.%s"
                    .formatted(cell.text(), value, REMEDY));
        }
        if (!cell.formatted() && column.get().contains(Habit.LEADING_ZEROS)) {
            throw new Misread(cell.text()
                    + " is stored as a number, which drops leading zeros, and other cells of the column have them."
                    + REMEDY);
        }
    }
}

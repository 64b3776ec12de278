package org.billwright.tables.sheets;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.tables.sheets.Cell.Notation;

/** Reads text that only looks like a number, such as an account number, and reports what Excel has done to it. */
public final class CodeCells {
    private static final String REMEDY = " Format the column as Text, then type or import the value again.";
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+[eE]\\+?|[eE]\\+)\\d+");
    private static final Pattern PROTECTED = Pattern.compile("=\"([^\"]*)\"|'(\\w+)");
    private static final Pattern WITH_DECIMALS = Pattern.compile("\\d{5,}\\.0+|[1-9]\\d{0,2}(?:,\\d{3}){2,}(?:\\.0+)?");

    private static final String MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

    /** As Excel saves 1-2, MAR01 and 1-2-26 in a CSV file. A code's own month would be in capitals. */
    private static final Pattern SAVED_AS_DATE = Pattern.compile(
            "\\d\\d?-" + MONTH + "(?:-\\d\\d)?|" + MONTH + "-\\d\\d|[1-9]\\d?/[1-9]\\d?/(?:19|20)\\d\\d");

    private static final int EXCEL_PRECISION = 15;

    /** Excel shows a number of twelve digits or more as 1.23457E+11, and a CSV file keeps only those six. */
    private static final int SHOWN_IN_FULL = 11;

    private static final int KEPT_BY_CSV = 6;

    private CodeCells() {}

    public static String read(Cell cell, Supplier<Set<ColumnFormat>> column) {
        String text = cell.text();
        if (cell instanceof Cell.Day) {
            throw new MisreadCellException("Excel has made this value into the date " + text + "." + REMEDY);
        }
        if (SCIENTIFIC.matcher(text).matches()) {
            throw new MisreadCellException(
                    "Excel has made this value into the number " + text + ", and digits are lost." + REMEDY);
        }
        if (WITH_DECIMALS.matcher(text).matches()) {
            throw new MisreadCellException(
                    quote(text) + " was saved as an amount, which drops any leading zeros." + REMEDY);
        }
        if (cell instanceof Cell.Numeric numeric) {
            requireEveryDigit(numeric, column);
        }
        Matcher wrapped = PROTECTED.matcher(text);
        return wrapped.matches() ? wrapped.group(wrapped.group(1) != null ? 1 : 2) : text;
    }

    /** Typed into a cell that is not Text, the list 021,001 becomes the number 21,001. */
    public static void refuseJoined(Cell list) {
        if (list instanceof Cell.Numeric number
                && number.notation() == Notation.GROUPED
                && number.value().abs().compareTo(BigDecimal.valueOf(1_000)) >= 0) {
            throw new MisreadCellException(String.format(
                    Locale.US, "Excel has made this list into the number %,.0f.%s", number.value(), REMEDY));
        }
    }

    public static void refuseControlCharacters(Cell code) {
        if (code.text().chars().anyMatch(Character::isISOControl)) {
            throw new MisreadCellException(quote(code.text())
                    + " has a line break, a tab or the like inside it, which no code has. Type the value again.");
        }
    }

    /** Damage that {@link #read} lets pass, since a stored table may have it. */
    static void refuseConverted(Cell cell) {
        if (SAVED_AS_DATE.matcher(cell.text()).matches()) {
            throw new MisreadCellException("Excel has made this value into the date " + cell.text() + "." + REMEDY);
        }
        if (cell instanceof Cell.Numeric number) {
            if (number.notation() == Notation.PERCENT) {
                throw new MisreadCellException(
                        "Excel has made this value into the percentage " + cell.text() + "." + REMEDY);
            }
            if (number.notation() == Notation.SCIENTIFIC && cell.text().endsWith("0")) {
                throw new MisreadCellException(
                        "Excel has made this value into the number " + cell.text() + ", as it does with 1E5." + REMEDY);
            }
        }
    }

    static boolean hasLeadingZeros(Cell cell) {
        String text = cell.text();
        return text.length() > 4 && text.charAt(0) == '0' && text.chars().allMatch(Character::isDigit);
    }

    private static void requireEveryDigit(Cell.Numeric cell, Supplier<Set<ColumnFormat>> column) {
        BigDecimal value = cell.value().stripTrailingZeros();
        boolean padded = cell.notation() == Notation.PADDED;
        int digits = value.precision() - value.scale();
        if (digits > EXCEL_PRECISION || (digits > SHOWN_IN_FULL && value.precision() <= KEPT_BY_CSV && !padded)) {
            throw new MisreadCellException("Excel has made this value into the number %s (%s), and digits are lost.%s"
                    .formatted(cell.text(), value, REMEDY));
        }
        if (!padded && column.get().contains(ColumnFormat.LEADING_ZEROS)) {
            throw new MisreadCellException(cell.text()
                    + " is stored as a number, which drops leading zeros, and other cells of the column have them."
                    + REMEDY);
        }
    }
}

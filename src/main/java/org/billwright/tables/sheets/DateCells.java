package org.billwright.tables.sheets;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the usual spellings of a date, and refuses one that could mean two days. */
public final class DateCells {
    private static final String TIME =
            "(?:(?:T|,? +)\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)? ?(?:[AP]M)?(?:Z|[+-]\\d\\d:?\\d\\d)?)?";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +)?";
    private static final String DAY = "(\\d{1,2})(?:st|nd|rd|th)?";
    private static final String YEAR = "(\\d{4}|\\d\\d)";
    private static final Pattern YEAR_FIRST = spelling("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
    private static final Pattern COMPACT = spelling("((?:19|2\\d|99)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = spelling("(\\d{1,2})[-/.](\\d{1,2})[-/.]" + YEAR);
    private static final Pattern DAY_THEN_NAME = spelling(WEEKDAY + DAY + "[-/. ]*([a-z]{3,9})[-/., ]*" + YEAR);
    private static final Pattern NAME_THEN_DAY = spelling(WEEKDAY + "([a-z]{3,9})[-/. ]+" + DAY + "[-/., ]+" + YEAR);

    /** Two-digit years from here on are of the twentieth century, as in POSIX. */
    private static final int PIVOT = 69;

    private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final BigDecimal DAY_NUMBER_OF_1970 = BigDecimal.valueOf(25_569);
    private static final BigDecimal DAY_NUMBER_OF_2100 = BigDecimal.valueOf(73_051);

    private DateCells() {}

    public static LocalDate read(Cell cell, Supplier<Set<ColumnFormat>> column) {
        if (cell instanceof Cell.Day day) {
            return day.date();
        }
        try {
            return parse(cell.text(), column);
        } catch (DateTimeException e) {
            throw new MisreadCellException(
                    quote(cell.text()) + " is no day of the calendar. Write the date as 2025-01-31.");
        }
    }

    static Optional<ColumnFormat> orderProvenBy(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.matches() || (number(date, 1) > 12) == (number(date, 2) > 12)) {
            return Optional.empty();
        }
        return Optional.of(number(date, 1) > 12 ? ColumnFormat.DAY_FIRST : ColumnFormat.MONTH_FIRST);
    }

    private static LocalDate parse(String text, Supplier<Set<ColumnFormat>> column) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches() || date.usePattern(COMPACT).matches()) {
            return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            return inSettledOrder(text, number(date, 1), number(date, 2), year(date), column);
        }
        if (date.usePattern(DAY_THEN_NAME).matches()) {
            return LocalDate.of(year(date), month(date.group(2)), number(date, 1));
        }
        if (date.usePattern(NAME_THEN_DAY).matches()) {
            return LocalDate.of(year(date), month(date.group(1)), number(date, 2));
        }
        throw new MisreadCellException(
                quote(text) + " is not a date" + dayNumberHint(text) + ". Write the date as 2025-01-31.");
    }

    private static LocalDate inSettledOrder(
            String text, int first, int second, int year, Supplier<Set<ColumnFormat>> column) {
        if (first > 12 || first == second) {
            return LocalDate.of(year, second, first);
        }
        LocalDate monthFirst = LocalDate.of(year, first, second);
        if (second > 12) {
            return monthFirst;
        }
        LocalDate dayFirst = LocalDate.of(year, second, first);
        boolean monthsLead = column.get().contains(ColumnFormat.MONTH_FIRST);
        if (monthsLead != column.get().contains(ColumnFormat.DAY_FIRST)) {
            return monthsLead ? monthFirst : dayFirst;
        }
        throw new MisreadCellException("%s is ambiguous: it could be %s or %s, and %s. Write it as %s or %s."
                .formatted(
                        quote(text),
                        inWords(monthFirst),
                        inWords(dayFirst),
                        monthsLead
                                ? "the column has dates in both orders"
                                : "no other date in the column shows the order",
                        monthFirst,
                        dayFirst));
    }

    /** A day number is not taken on trust, since a workbook may count from 1900 or from 1904. */
    private static String dayNumberHint(String text) {
        if (!text.matches("\\d{5}(\\.\\d{1,20})?")) {
            return "";
        }
        BigDecimal days = new BigDecimal(text);
        return days.compareTo(DAY_NUMBER_OF_1970) < 0 || days.compareTo(DAY_NUMBER_OF_2100) > 0
                ? ""
                : ", though it may be Excel's day number for " + EXCEL_DAY_ZERO.plusDays(days.longValue());
    }

    private static Month month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month;
            }
        }
        throw new DateTimeException(name);
    }

    private static String inWords(LocalDate date) {
        String month = date.getMonth().name();
        return month.charAt(0) + month.substring(1).toLowerCase(Locale.ROOT) + " " + date.getDayOfMonth();
    }

    private static int year(Matcher date) {
        int year = number(date, 3);
        return date.group(3).length() == 4 ? year : year + (year < PIVOT ? 2000 : 1900);
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static Pattern spelling(String date) {
        return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }
}

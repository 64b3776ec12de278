package org.billwright.tables.sheets;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the usual spellings of a number, and refuses one that could mean two amounts. */
public final class NumberCells {
    private static final int MAX_LENGTH = 40;
    private static final Pattern NUMBER = Pattern.compile(
            "(?<open>\\()?(?<before>[-+\u2212])? *(?:US\\$|USD|\\$)? *(?<inner>[-(])? *(?<digits>[\\d.,][\\d.,' \u202f\u2019]*?)"
                    + "(?<exponent>[eE][-+]?\\d{1,2})? *(?<percent>%)? *(?:USD|\\$)? *(?<after>[-)])?");
    private static final Pattern WITH_POINT =
            Pattern.compile("(?:\\d+|[1-9]\\d{0,2}(?:[,' \u202f\u2019]\\d{3})+)(?:\\.\\d*)?|\\.\\d+");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(?:\\d+|[1-9]\\d{0,2}(?:[.' \u202f\u2019]\\d{3})+)(?:,\\d+)?");

    private NumberCells() {}

    /** An amount or a count, which a percentage is not. */
    public static BigDecimal read(Cell cell, Supplier<Set<ColumnFormat>> column) {
        BigDecimal value = readFraction(cell, column);
        if (isPercentage(cell)) {
            throw new MisreadCellException(quote(cell.text()) + " is a percentage, and this column takes none."
                    + " Write the number itself, in a cell that is not formatted as a percentage.");
        }
        return value;
    }

    /** For a column of percents, in which 0.5 and 0.5% are the same. */
    public static BigDecimal readPercent(Cell cell, Supplier<Set<ColumnFormat>> column) {
        BigDecimal value = readFraction(cell, column);
        if (cell.text().contains("$") || cell.text().contains("USD")) {
            throw new MisreadCellException(
                    quote(cell.text()) + " is an amount, and this column takes a percent, such as 0.5%.");
        }
        return isPercentage(cell) ? storable(cell, plain(value.movePointRight(2))) : value;
    }

    /** For a share of one, in which 0.04 and 4% are the same. */
    public static BigDecimal readFraction(Cell cell, Supplier<Set<ColumnFormat>> column) {
        return storable(cell, value(cell, column));
    }

    private static boolean isPercentage(Cell cell) {
        return cell.text().contains("%");
    }

    private static BigDecimal storable(Cell cell, BigDecimal value) {
        // A table is stored with its numbers written out, and must be readable again.
        if (value.toPlainString().length() > MAX_LENGTH) {
            throw new MisreadCellException(
                    quote(cell.text()) + " has too many digits when written out. Write it as 1250 or 1250.75.");
        }
        return value;
    }

    private static BigDecimal value(Cell cell, Supplier<Set<ColumnFormat>> column) {
        if (cell instanceof Cell.Numeric numeric) {
            return plain(numeric.value());
        }
        if (cell instanceof Cell.Day) {
            throw new MisreadCellException("Excel has made this number into the date " + cell.text()
                    + ". Format the cell as Text and type the number again.");
        }
        BigDecimal withPoint = reading(cell.text(), ColumnFormat.DECIMAL_POINT);
        BigDecimal withComma = reading(cell.text(), ColumnFormat.DECIMAL_COMMA);
        if (withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0) {
            return settle(cell.text(), withPoint, withComma, column.get());
        }
        BigDecimal only = withPoint != null ? withPoint : withComma;
        if (only == null) {
            throw new MisreadCellException(quote(cell.text()) + " is not a number. Write it as 1250 or 1250.75.");
        }
        return only;
    }

    static Optional<ColumnFormat> markProvenBy(String text) {
        boolean point = reading(text, ColumnFormat.DECIMAL_POINT) != null;
        if (point == (reading(text, ColumnFormat.DECIMAL_COMMA) != null)) {
            return Optional.empty();
        }
        return Optional.of(point ? ColumnFormat.DECIMAL_POINT : ColumnFormat.DECIMAL_COMMA);
    }

    private static BigDecimal settle(
            String text, BigDecimal withPoint, BigDecimal withComma, Set<ColumnFormat> formats) {
        boolean point = formats.contains(ColumnFormat.DECIMAL_POINT);
        boolean comma = formats.contains(ColumnFormat.DECIMAL_COMMA);
        if (point != comma) {
            return point ? withPoint : withComma;
        }
        if (!point && !formats.contains(ColumnFormat.SEMICOLONS)) {
            return withPoint;
        }
        throw new MisreadCellException(
                "%s is ambiguous: it could be %s or %s, since %s. Write it with no thousands separator, or with two or four decimals."
                        .formatted(
                                quote(text),
                                withPoint.toPlainString(),
                                withComma.toPlainString(),
                                point
                                        ? "the column has both decimal points and decimal commas"
                                        : "a file with semicolons between its cells often has decimal commas"));
    }

    private static @Nullable BigDecimal reading(String text, ColumnFormat mark) {
        Matcher number = NUMBER.matcher(text);
        if (text.length() > MAX_LENGTH || !number.matches()) {
            return null;
        }
        boolean point = mark == ColumnFormat.DECIMAL_POINT;
        String digits = number.group("digits");
        String signs = (part(number, "open") + part(number, "before") + part(number, "inner") + part(number, "after"))
                .replace('\u2212', '-');
        if (!(point ? WITH_POINT : WITH_COMMA).matcher(digits).matches()
                || !Set.of("", "+", "-", "()").contains(signs)) {
            return null;
        }
        BigDecimal value = new BigDecimal(
                digits.replaceAll(point ? "[^\\d.]" : "[^\\d,]", "").replace(',', '.') + part(number, "exponent"));
        value = number.group("percent") == null ? value : value.movePointLeft(2);
        return plain(signs.isEmpty() || signs.equals("+") ? value : value.negate());
    }

    /** One scale for one value, so that 10000.00 and 10000 are the same cell. */
    private static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    private static String part(Matcher number, String group) {
        String part = number.group(group);
        return part == null ? "" : part;
    }
}

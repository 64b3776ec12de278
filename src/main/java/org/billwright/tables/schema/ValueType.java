package org.billwright.tables.schema;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.facts.Duns;
import org.billwright.tables.sheets.Cell;
import org.billwright.tables.sheets.CodeCells;
import org.billwright.tables.sheets.ColumnFormat;
import org.billwright.tables.sheets.DateCells;
import org.billwright.tables.sheets.MisreadCellException;
import org.billwright.tables.sheets.NumberCells;
import org.billwright.tables.sheets.Typography;

/**
 * How one value is read from a cell, however it is spelt, and its one standard spelling.
 *
 * @param hint what to type, for the note on the column
 * @param choices every valid value, or empty where they cannot be listed
 * @param cleaner corrects or refuses what a person has typed, before the reader sees it. Stored tables pass only the
 *     reader, so a new error belongs here and never there
 */
record ValueType<T>(
        String hint,
        List<String> choices,
        UnaryOperator<Cell> cleaner,
        BiFunction<Cell, Supplier<Set<ColumnFormat>>, T> reader,
        Function<T, String> writer) {

    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0");
    private static final Pattern DUNS_PUNCTUATION = Pattern.compile("[-+ ]");

    /** Either a DUNS+4 that has lost its leading zeros, or nine digits with a short suffix. */
    private static final Pattern DUNS_IN_DOUBT = Pattern.compile("([1-9]\\d{8})(\\d{1,3})");

    static final ValueType<String> TEXT =
            new ValueType<>("", List.of(), cell -> cell, (cell, formats) -> cell.text(), text -> text);
    static final ValueType<String> IDENTIFIER = TEXT.cleanedBy(Typography::cleanValue);
    static final ValueType<String> CODE =
            new ValueType<>("", List.of(), Typography::cleanCode, CodeCells::read, text -> text);
    static final ValueType<String> PATTERN = CODE.cleanedBy(Typography::checkPattern);
    static final ValueType<String> DUNS = new ValueType<>(
            "Nine digits, and any suffix of up to four characters.", List.of(), ValueType::duns, ValueType::spellDuns);
    static final ValueType<BigDecimal> DECIMAL =
            new ValueType<>("A number, such as 1250.75.", List.of(), NumberCells::read, BigDecimal::toPlainString);
    static final ValueType<BigDecimal> PERCENT = new ValueType<>(
            "A percent: 0.5 and 0.5% are the same.", List.of(), NumberCells::readPercent, BigDecimal::toPlainString);
    static final ValueType<BigDecimal> FRACTION = new ValueType<>(
            "A share, such as 0.04 or 4%.", List.of(), NumberCells::readFraction, BigDecimal::toPlainString);
    static final ValueType<Integer> INTEGER =
            new ValueType<>("A whole number.", List.of(), ValueType::integer, String::valueOf);
    static final ValueType<LocalDate> DATE =
            new ValueType<>("A date, such as 2025-01-31.", List.of(), DateCells::read, LocalDate::toString);
    static final ValueType<Boolean> YES_NO =
            new ValueType<>("", List.of("yes", "no"), (cell, formats) -> yes(cell.text()), yes -> yes ? "yes" : "no");

    ValueType(
            String hint,
            List<String> choices,
            BiFunction<Cell, Supplier<Set<ColumnFormat>>, T> reader,
            Function<T, String> writer) {
        this(hint, choices, Typography::cleanValue, reader, writer);
    }

    ValueType<T> cleanedBy(UnaryOperator<Cell> other) {
        return new ValueType<>(hint, choices, other, reader, writer);
    }

    static <T> ValueType<T> choice(String what, List<T> values, Function<T, String> label) {
        Map<String, T> byLabel = new LinkedHashMap<>();
        values.forEach(value -> byLabel.put(label.apply(value), value));
        return new ValueType<>(
                "",
                List.copyOf(byLabel.keySet()),
                (cell, formats) -> NameSuggestions.find(cell.text(), byLabel.keySet())
                        .map(name -> Objects.requireNonNull(byLabel.get(name)))
                        .orElseThrow(() ->
                                new MisreadCellException(NameSuggestions.unknown(what, cell.text(), byLabel.keySet()))),
                label);
    }

    /** The cells that a list's items would be on their own. */
    static List<Cell> items(Cell list) {
        List<Cell> items = Arrays.stream(list.text().split("[,;|\n]"))
                .map(Cell::of)
                .filter(item -> !item.blank())
                .toList();
        boolean whole = items.size() == 1 && !(list instanceof Cell.Text);
        return whole || list.text().matches("\\d,\\d+E\\+\\d+") ? List.of(list) : items;
    }

    private static Integer integer(Cell cell, Supplier<Set<ColumnFormat>> formats) {
        try {
            return NumberCells.read(cell, formats).intValueExact();
        } catch (ArithmeticException e) {
            throw new MisreadCellException(
                    quote(cell.text()) + " has decimals or is too large. Write a whole number, such as 30.");
        }
    }

    private static boolean yes(String text) {
        String answer = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(answer) && !NO.contains(answer)) {
            throw new MisreadCellException(quote(text) + " is neither yes nor no. Write yes or no.");
        }
        return YES.contains(answer);
    }

    private static String duns(Cell cell, Supplier<Set<ColumnFormat>> formats) {
        String typed = CodeCells.read(cell, Set::of);
        String duns = DUNS_PUNCTUATION.matcher(typed).replaceAll("").toUpperCase(Locale.ROOT);
        String zeros = "Excel may have dropped its leading zeros: format the column as Text and type it again.";
        if (DUNS_IN_DOUBT.matcher(duns).matches()
                && !DUNS_PUNCTUATION.matcher(typed).find()) {
            throw new MisreadCellException(quote(typed) + " has " + duns.length() + " digits. " + zeros
                    + " If it is right as it stands, write " + spellDuns(duns) + ".");
        }
        if (!Duns.isValid(duns)) {
            throw new MisreadCellException(quote(typed) + " is not a DUNS number, which has " + Duns.FORM + ". "
                    + (duns.matches("\\d{6,8}") ? zeros : "Correct it."));
        }
        return duns;
    }

    private static String spellDuns(String duns) {
        Matcher inDoubt = DUNS_IN_DOUBT.matcher(duns);
        return inDoubt.matches() ? inDoubt.replaceFirst("$1-$2") : duns;
    }
}

package org.billwright.tables.schema;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.billwright.facts.Labelled;
import org.billwright.tables.Tables;
import org.billwright.tables.sheets.Cell;
import org.billwright.tables.sheets.CodeCells;
import org.billwright.tables.sheets.ColumnFormat;
import org.billwright.tables.sheets.MisreadCellException;
import org.jspecify.annotations.Nullable;

/** A column of a table: its header, the note that explains it to staff, and what its cells may hold. Immutable. */
public final class Column<T> {
    /** The column of another table, or of the same one, that lists a column's valid values. */
    public record Reference(String table, String column) {}

    private static final int MAX_CELL_LENGTH = 32_767;

    private enum Trait {
        REQUIRED,
        OMITTABLE,
        LIST
    }

    private final String name;
    private final String note;
    private final ValueType<?> type;
    private final List<Trait> traits;
    private final List<String> aliases;
    private final @Nullable Reference reference;

    private Column(
            String name,
            String note,
            ValueType<?> type,
            List<Trait> traits,
            List<String> aliases,
            @Nullable Reference reference) {
        this.name = name;
        this.note = note;
        this.type = type;
        this.traits = traits;
        this.aliases = aliases;
        this.reference = reference;
    }

    /** Words for a reader, which are kept as they were typed. A list, a reference or a key holds identifiers instead. */
    public static Column<String> text(String name, String note) {
        return of(name, note, ValueType.TEXT);
    }

    /** Text that is compared with other text, so that its dashes, quotation marks and spaces must be plain. */
    public static Column<String> identifier(String name, String note) {
        return of(name, note, ValueType.IDENTIFIER);
    }

    /** A regular expression. */
    public static Column<String> pattern(String name, String note) {
        return of(name, note, ValueType.PATTERN);
    }

    public static Column<Integer> integer(String name, String note) {
        return of(name, note, ValueType.INTEGER);
    }

    public static Column<BigDecimal> decimal(String name, String note) {
        return of(name, note, ValueType.DECIMAL);
    }

    /** 0.5 and 0.5% both read as 0.5. */
    public static Column<BigDecimal> percent(String name, String note) {
        return of(name, note, ValueType.PERCENT);
    }

    /** 0.04 and 4% both read as 0.04. */
    public static Column<BigDecimal> fraction(String name, String note) {
        return of(name, note, ValueType.FRACTION);
    }

    public static Column<LocalDate> date(String name, String note) {
        return of(name, note, ValueType.DATE);
    }

    public static Column<Boolean> yesNo(String name, String note) {
        return of(name, note, ValueType.YES_NO);
    }

    public static Column<String> duns(String name, String note) {
        return of(name, note, ValueType.DUNS);
    }

    public static <E extends Enum<E> & Labelled> Column<E> choice(String name, Class<E> type, String note) {
        return of(name, note, ValueType.choice(name, List.of(type.getEnumConstants()), value -> value.label()));
    }

    public static Column<String> oneOf(String name, List<String> values, String note) {
        return of(name, note, ValueType.choice(name, values, value -> value));
    }

    /**
     * A column with a notation of its own. The parser throws {@link MisreadCellException}, and a value's {@code toString()} must
     * parse back to an equal value.
     */
    public static <T> Column<T> parsed(String name, Function<String, T> parser, String note) {
        return of(
                name,
                note,
                new ValueType<T>("", List.of(), (cell, formats) -> parser.apply(cell.text()), String::valueOf));
    }

    private static <T> Column<T> of(String name, String note, ValueType<T> type) {
        return new Column<>(name, note, type, List.of(), List.of(), null);
    }

    /** No cell may be blank. */
    public Column<T> required() {
        return with(Trait.REQUIRED);
    }

    /** A file may lack the column, which then reads as blank. So older workbooks need no new column. */
    public Column<T> omittable() {
        return with(Trait.OMITTABLE);
    }

    /** A cell holds any number of values, with commas or semicolons between them. */
    public Column<List<T>> list() {
        return asIdentifier().with(Trait.LIST);
    }

    /** Text that Excel must not make into a number or a date. Damage of that kind is reported. */
    public Column<T> code() {
        if (!type.equals(ValueType.TEXT)) {
            throw new IllegalStateException("Only a text column can hold codes: " + name);
        }
        return typed(ValueType.CODE);
    }

    /** For a code that X12 has only in capitals. */
    public Column<T> upperCase() {
        UnaryOperator<Cell> cleaner = type.cleaner();
        return typed(type.cleanedBy(typed -> {
            Cell cell = cleaner.apply(typed);
            return cell instanceof Cell.Text ? Cell.of(cell.text().toUpperCase(Locale.ROOT)) : cell;
        }));
    }

    /** Each value must be in that column, and is given the spelling that it has there. */
    public Column<T> references(String table, String column) {
        return new Column<>(name, note, asIdentifier().type, traits, aliases, new Reference(table, column));
    }

    public Column<T> references(Table<?> table, Column<?> column) {
        return references(table.name(), column.name());
    }

    /** Other headers that people give this column in files that the product did not write. */
    public Column<T> alsoCalled(String... headers) {
        return new Column<>(name, note, type, traits, List.of(headers), reference);
    }

    public String name() {
        return name;
    }

    public String note() {
        return note;
    }

    /** What to type, such as "A whole number."; empty for free text and where {@link #choices()} says it. */
    public String hint() {
        return type.hint();
    }

    /** The valid values where the column itself fixes them. {@link Tables#choices} adds those of a reference. */
    public List<String> choices() {
        return type.choices();
    }

    public @Nullable Reference reference() {
        return reference;
    }

    public boolean isRequired() {
        return traits.contains(Trait.REQUIRED);
    }

    public boolean isOmittable() {
        return traits.contains(Trait.OMITTABLE);
    }

    public boolean isList() {
        return traits.contains(Trait.LIST);
    }

    @Override
    public String toString() {
        return name;
    }

    List<String> aliases() {
        return aliases;
    }

    public Column<T> asIdentifier() {
        return type.equals(ValueType.TEXT) ? typed(ValueType.IDENTIFIER) : this;
    }

    /** Reads a cell as the release that stored it did, and corrects nothing. */
    public Column<T> asStored() {
        return typed(type.cleanedBy(cell -> cell));
    }

    /** The text of each item of a cell, as other tables must name it, whether or not it is valid. */
    public List<String> texts(Cell typed) {
        Cell cell;
        try {
            cell = type.cleaner().apply(typed);
        } catch (MisreadCellException reportedWithItsRow) {
            cell = typed;
        }
        return items(cell).stream().map(Cell::text).toList();
    }

    /** The cell's value, which is a list for a list column, or null when it is blank. */
    public @Nullable Object read(Cell cell, Supplier<Set<ColumnFormat>> formats, ValidValues valid) {
        if (cell instanceof Cell.Broken broken) {
            throw new MisreadCellException(broken.remedy());
        }
        if (cell.text().length() > MAX_CELL_LENGTH) {
            throw new MisreadCellException("The cell has more than " + MAX_CELL_LENGTH
                    + " characters, which is all that a spreadsheet can hold. Shorten it.");
        }
        List<Cell> items = items(type.cleaner().apply(cell));
        if (type.equals(ValueType.CODE)) {
            items.forEach(CodeCells::refuseControlCharacters);
            if (isList()) {
                CodeCells.refuseJoined(cell);
            }
        }
        if (items.isEmpty()) {
            if (isRequired()) {
                throw new MisreadCellException(
                        "The cell is blank, but every row needs its " + name + ". Fill it in, or delete the row.");
            }
            return null;
        }
        return isList()
                ? items.stream()
                        .map(item -> item(item, formats, valid))
                        .distinct()
                        .toList()
                : item(items.get(0), formats, valid);
    }

    /** The standard spelling of each item of a value that {@link #read} gave. */
    @SuppressWarnings("unchecked") // The value came from this column's type.
    public List<String> spell(@Nullable Object value) {
        if (value == null) {
            return List.of();
        }
        Function<Object, String> writer = (Function<Object, String>) type.writer();
        return isList() ? ((List<Object>) value).stream().map(writer).toList() : List.of(writer.apply(value));
    }

    private List<Cell> items(Cell cell) {
        if (cell.blank()) {
            return List.of();
        }
        return isList() ? ValueType.items(cell) : List.of(cell);
    }

    private Column<T> typed(ValueType<?> other) {
        return new Column<>(name, note, other, traits, aliases, reference);
    }

    private Object item(Cell cell, Supplier<Set<ColumnFormat>> formats, ValidValues valid) {
        Object value = type.reader().apply(cell, formats);
        return reference != null && value instanceof String text ? valid.resolve(name, reference, text) : value;
    }

    private <U> Column<U> with(Trait trait) {
        return new Column<>(
                name,
                note,
                type,
                Stream.concat(traits.stream(), Stream.of(trait)).toList(),
                aliases,
                reference);
    }
}

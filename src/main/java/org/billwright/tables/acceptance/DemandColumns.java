package org.billwright.tables.acceptance;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.math.BigDecimal;
import java.util.List;
import org.billwright.facts.Labelled;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;

/** The columns in which a staff rule states its demand. */
final class DemandColumns {
    enum Test implements Labelled {
        REQUIRE,
        FORBID,
        ONE_OF,
        LENGTH,
        PATTERN,
        LIMIT
    }

    /** Counted repeats multiply a pattern's compiled size, so a long one could take all memory. */
    private static final int MAX_PATTERN_LENGTH = 200;

    private static final int MAX_REPEATS = 10_000;
    private static final Pattern REPEAT = Pattern.compile("\\{(?:\\d*,)?(\\d{1,9}),?\\}");

    static final Column<Test> TEST = Column.choice(
                    "test",
                    Test.class,
                    "Require or forbid a segment or element; hold an element to codes (one-of), a length or a pattern; or limit a value.")
            .required();
    static final Column<Measure> VALUE = Column.choice("value", Measure.class, "For limit: the value that is limited.");
    static final Column<String> UNIT = UnitColumn.of(
                    "For a limit on usage-quantity: its unit, such as KH. Blank means any.")
            .omittable();
    static final Column<BigDecimal> MIN = Column.decimal("min", "For limit and length: the least that is allowed.");
    static final Column<BigDecimal> MAX = Column.decimal("max", "For limit and length: the most that is allowed.");
    static final Column<List<String>> CODES = Column.text("codes", "For one-of: the values that are allowed.")
            .code()
            .list();
    static final Column<String> PATTERN = Column.pattern(
            "pattern", "For pattern: a regular expression that the whole value must match, such as [0-9]{10}.");

    private DemandColumns() {}

    static Demand of(Row row) {
        Test test = row.get(TEST);
        unused(row, test, VALUE, Test.LIMIT);
        unused(row, test, UNIT, Test.LIMIT);
        unused(row, test, MIN, Test.LIMIT, Test.LENGTH);
        unused(row, test, MAX, Test.LIMIT, Test.LENGTH);
        unused(row, test, CODES, Test.ONE_OF);
        unused(row, test, PATTERN, Test.PATTERN);
        return switch (test) {
            case REQUIRE -> new Demand.Require(LocatorColumns.of(row));
            case FORBID -> new Demand.Forbid(LocatorColumns.of(row));
            case ONE_OF -> new Demand.OneOf(LocatorColumns.elementOf(row), needed(row, test, CODES));
            case LENGTH -> new Demand.Length(LocatorColumns.elementOf(row), range(row));
            case PATTERN -> new Demand.Matches(LocatorColumns.elementOf(row), pattern(row, needed(row, test, PATTERN)));
            case LIMIT -> new Demand.Limit(needed(row, test, VALUE), row.find(UNIT), range(row));
        };
    }

    private static <T> T needed(Row row, Test test, Column<T> column) {
        T value = row.find(column);
        if (value == null) {
            throw row.invalid(column, "The test " + test.label() + " needs this cell. Fill it in.");
        }
        return value;
    }

    private static void unused(Row row, Test test, Column<?> column, Test... users) {
        if (row.find(column) != null && !List.of(users).contains(test)) {
            throw row.invalid(
                    column,
                    "The test " + test.label() + " would ignore this cell. Clear it, or choose the test "
                            + users[0].label() + ".");
        }
    }

    private static Demand.Range range(Row row) {
        BigDecimal min = row.find(MIN);
        BigDecimal max = row.find(MAX);
        if (min == null && max == null) {
            throw row.invalid(MAX, "Fill in min, max or both.");
        }
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw row.invalid(MAX, "Nothing can pass, since max is less than min. Correct one of them.");
        }
        return new Demand.Range(min, max);
    }

    private static Pattern pattern(Row row, String text) {
        double repeats = 1;
        for (Matcher count = REPEAT.matcher(text); count.find(); ) {
            repeats *= text.contains("(") ? Math.max(1, Integer.parseInt(count.group(1))) : 1;
        }
        if (text.length() > MAX_PATTERN_LENGTH || repeats > MAX_REPEATS) {
            throw row.invalid(
                    PATTERN,
                    "The pattern is too large. Keep it under " + MAX_PATTERN_LENGTH
                            + " characters, and do not repeat a repeated group.");
        }
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw row.invalid(
                    PATTERN,
                    "This is no pattern that can be used: " + e.getDescription()
                            + ". Ten digits, for example, are [0-9]{10}.");
        }
    }
}

package org.billwright.tables.acceptance;

import com.google.re2j.Pattern;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.billwright.facts.Locator;
import org.jspecify.annotations.Nullable;

/** What a staff rule asks of a transaction. */
public sealed interface Demand {
    record Require(Locator locator) implements Demand {}

    record Forbid(Locator locator) implements Demand {}

    /** A demand on each value that an element has. */
    sealed interface OnValue extends Demand {
        Locator locator();

        boolean allows(String value);
    }

    record OneOf(Locator locator, List<String> codes) implements OnValue {
        @Override
        public boolean allows(String value) {
            return codes.contains(value);
        }

        @Override
        public String toString() {
            return "one of " + String.join(", ", codes);
        }
    }

    record Length(Locator locator, Range range) implements OnValue {
        @Override
        public boolean allows(String value) {
            return range.contains(BigDecimal.valueOf(value.length()));
        }

        @Override
        public String toString() {
            return range + " characters long";
        }
    }

    /** RE2 matches in time linear in the value, so that no pattern can hang the product. */
    record Matches(Locator locator, Pattern pattern) implements OnValue {
        @Override
        public boolean allows(String value) {
            return pattern.matches(value);
        }

        @Override
        public String toString() {
            return "of the form " + pattern;
        }
    }

    /** A limit on a named value. The unit narrows a usage quantity; null is any. */
    record Limit(Measure measure, @Nullable String uom, Range range) implements Demand {}

    /** Both ends are included, and null is open. */
    record Range(@Nullable BigDecimal min, @Nullable BigDecimal max) {
        public boolean contains(BigDecimal value) {
            return (min == null || value.compareTo(min) >= 0) && (max == null || value.compareTo(max) <= 0);
        }

        @Override
        public String toString() {
            if (min == null || max == null) {
                return (min == null ? "at most " : "at least ")
                        + Objects.requireNonNull(min == null ? max : min).toPlainString();
            }
            return min.compareTo(max) == 0
                    ? min.toPlainString()
                    : "from " + min.toPlainString() + " to " + max.toPlainString();
        }
    }
}

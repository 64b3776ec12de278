package org.billwright.tables.acceptance;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.facts.Locator;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;

/** The two columns by which a row names a segment, or an element of one. */
final class LocatorColumns {
    static final Column<String> SEGMENT = Column.identifier(
            "segment",
            "A segment such as TDS, or one with its qualifier such as REF*12. Blank takes it from the element.");
    static final Column<String> ELEMENT =
            Column.identifier("element", "An element such as BIG05. Blank means the segment as a whole.");

    private static final Pattern SEGMENT_FORM = Pattern.compile("[A-Z][A-Z0-9]{1,2}(\\*[A-Z0-9]{1,4})?");
    private static final Pattern ELEMENT_FORM = Pattern.compile("([A-Z][A-Z0-9]{1,2})(0[1-9]|[1-9]\\d)");

    private LocatorColumns() {}

    static Locator of(Row row) {
        String segment = row.text(SEGMENT.name()).toUpperCase(Locale.ROOT).replace(" ", "");
        String element = row.text(ELEMENT.name()).toUpperCase(Locale.ROOT);
        Matcher named = ELEMENT_FORM.matcher(element);
        if (!element.isEmpty() && !named.matches()) {
            throw row.invalid(ELEMENT, "An element is its segment and two digits, such as BIG05 or N104.");
        }
        if (segment.isEmpty() && !element.isEmpty()) {
            segment = named.group(1);
        }
        if (!SEGMENT_FORM.matcher(segment).matches()) {
            throw row.invalid(SEGMENT, "Name a segment, such as TDS or REF*12, or an element in the next column.");
        }
        Locator locator = Locator.of(segment, element.isEmpty() ? 0 : Integer.parseInt(named.group(2)));
        if (!element.isEmpty() && !named.group(1).equals(locator.segment())) {
            throw row.invalid(ELEMENT, element + " is no element of " + segment + ". Correct one of the two.");
        }
        return locator;
    }

    static Locator elementOf(Row row) {
        Locator locator = of(row);
        if (locator.element() == 0) {
            throw row.invalid(ELEMENT, "This row tests a value, so it must name an element, such as REF02.");
        }
        return locator;
    }
}

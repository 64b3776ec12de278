package org.billwright.x12;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One segment. Elements are numbered from 1, and no accessor throws for one that is absent or malformed.
 *
 * @param elements as sent, without the segment's id
 * @param position counts from ST = 1, as a 997 does; 0 in a segment that was made to be written
 * @param componentSeparator divides a composite element; in any other element it is ordinary text
 */
public record Segment(String id, List<String> elements, int position, char componentSeparator) {
    /** What a QTY holds in place of a quantity that is not known. */
    public static final String NO_VALUE = "NV";

    /** Stands for a missing segment, all of whose elements are absent. */
    public static final Segment ABSENT = of("");

    /** The ASCII unit separator, which no text holds. The writer replaces it with the interchange's own. */
    private static final char NEUTRAL_SEPARATOR = '\u001f';

    public Segment {
        elements = List.copyOf(elements);
    }

    public Segment(String id, List<String> elements, int position) {
        this(id, elements, position, NEUTRAL_SEPARATOR);
    }

    /** A segment to be written. An empty string leaves an element out. */
    public static Segment of(String id, String... elements) {
        return new Segment(id, List.of(elements), 0);
    }

    /** A composite element for {@link #of}. */
    public static String composite(String... components) {
        return String.join(String.valueOf(NEUTRAL_SEPARATOR), components);
    }

    /** The element without surrounding blanks, or "" when it is absent. */
    public String get(int n) {
        return n >= 1 && n <= elements.size() ? elements.get(n - 1).strip() : "";
    }

    public @Nullable String text(int n) {
        String value = get(n);
        return value.isEmpty() ? null : value;
    }

    /** Component {@code c} of element {@code n}, or "" when it is absent. */
    public String component(int n, int c) {
        if (c < 1 || n < 1 || n > elements.size()) {
            return "";
        }
        String value = elements.get(n - 1);
        int start = 0;
        for (int i = 1; i < c; i++) {
            start = value.indexOf(componentSeparator, start) + 1;
            if (start == 0) {
                return "";
            }
        }
        int end = value.indexOf(componentSeparator, start);
        return value.substring(start, end < 0 ? value.length() : end).strip();
    }

    public String qualifier() {
        return get(1);
    }

    public @Nullable LocalDate date(int n) {
        return ElementValues.date(get(n));
    }

    public @Nullable LocalTime time(int n) {
        return ElementValues.time(get(n));
    }

    public @Nullable BigDecimal decimal(int n) {
        String text = get(n);
        return ElementValues.isDecimal(text) ? new BigDecimal(text) : null;
    }

    /** An element of type N2, where 10400 means 104.00. */
    public @Nullable BigDecimal impliedCents(int n) {
        String text = get(n);
        return ElementValues.isInteger(text) ? new BigDecimal(text).movePointLeft(2) : null;
    }

    /** The standard's name for the element, such as TDS01. */
    public String elementName(int n) {
        return elementName(id, n);
    }

    public static String elementName(String segmentId, int n) {
        return segmentId + (n < 10 ? "0" : "") + n;
    }

    /** The segment as it stood in the file, without its terminator. */
    public String asSent(Delimiters delimiters) {
        StringBuilder text = new StringBuilder(id);
        for (String element : elements) {
            text.append(delimiters.element()).append(element.replace(componentSeparator, delimiters.component()));
        }
        return text.toString();
    }

    /** Drools hashes each value that a rule takes from a segment, so the elements are left out. */
    @Override
    public int hashCode() {
        return 31 * id.hashCode() + position;
    }
}

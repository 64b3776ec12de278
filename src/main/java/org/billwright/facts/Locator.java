package org.billwright.facts;

import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Names segments, or one element of them, as a table row does.
 *
 * @param qualifier the first element, as the 12 of REF*12; null for any
 * @param element 0 for the segment as a whole
 */
public record Locator(String segment, @Nullable String qualifier, int element) {
    /** From a segment written as {@code TDS} or {@code REF*12}. */
    public static Locator of(String segment, int element) {
        int star = segment.indexOf('*');
        return star < 0
                ? new Locator(segment, null, element)
                : new Locator(segment.substring(0, star), segment.substring(star + 1), element);
    }

    boolean matches(Segment candidate) {
        return candidate.id().equals(segment)
                && (qualifier == null || candidate.qualifier().equals(qualifier));
    }

    @Nullable
    String elementName() {
        return element == 0 ? null : Segment.elementName(segment, element);
    }

    @Override
    public String toString() {
        String named = qualifier == null ? segment : segment + "*" + qualifier;
        if (element == 0) {
            return named;
        }
        return elementName() + (qualifier == null ? "" : " of " + named);
    }
}

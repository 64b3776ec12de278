package org.billwright.web.console.results;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.billwright.facts.Finding;
import org.billwright.x12.Segment;
import org.billwright.x12.validate.X12Dictionary;
import org.jspecify.annotations.Nullable;

/** One element of a segment in plain words. Only a known code has a meaning. */
record ElementView(
        String id,
        @Nullable String name,
        String value,
        @Nullable String meaning,
        List<Finding> findings) {

    private static final int MAX_ELEMENTS = 99;

    /** Those that were sent, and then any that a finding misses. */
    static List<ElementView> of(Segment segment, FindingsBySegment findingsBySegment) {
        int sent = segment.elements().size();
        return IntStream.rangeClosed(1, findingsBySegment.on(segment).isEmpty() ? sent : Math.max(sent, MAX_ELEMENTS))
                .filter(n -> n <= sent || !findingsBySegment.on(segment, n).isEmpty())
                .mapToObj(n -> new ElementView(
                        segment.elementName(n),
                        X12Dictionary.element(segment.id(), n),
                        n <= sent ? segment.elements().get(n - 1) : "",
                        X12Dictionary.code(segment.id(), n, segment.component(n, 1)),
                        findingsBySegment.on(segment, n)))
                .toList();
    }

    /** What a segment is, by its qualifier where that says more than its name. */
    static String caption(Segment segment) {
        String qualified = Set.of("REF", "N9", "DTM", "DTP", "N1", "NM1", "PTD").contains(segment.id())
                ? X12Dictionary.code(segment.id(), 1, segment.qualifier())
                : null;
        return qualified != null
                ? qualified
                : Objects.requireNonNullElse(X12Dictionary.segment(segment.id()), "Unknown segment");
    }

    String title() {
        return id + (name == null ? "" : ": " + name) + (meaning == null ? "" : " (" + meaning + ")");
    }
}

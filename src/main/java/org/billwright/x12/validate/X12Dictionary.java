package org.billwright.x12.validate;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Plain names for the sets, segments, elements and common codes of X12. Each is null where none is known. */
public final class X12Dictionary {
    private static final Pattern ELEMENT_ID = Pattern.compile("([A-Z][A-Z0-9]{1,2})(\\d\\d)(?:-\\d+)?");

    private X12Dictionary() {}

    /** For 810, "Invoice". */
    public static @Nullable String set(String set) {
        TransactionSetSpec spec = TransactionSetSpec.of(set);
        return spec == null ? null : spec.name();
    }

    /** GS01 of the group that carries a set which has a grammar here. */
    public static String functionalId(String set) {
        return Objects.requireNonNull(TransactionSetSpec.of(set), set).functionalId();
    }

    /** For TDS, "Invoice total". */
    public static @Nullable String segment(String id) {
        SegmentSpec spec = SegmentSpec.of(id);
        return spec == null ? null : spec.name();
    }

    /** For TDS and 1, "Total invoice amount". */
    public static @Nullable String element(String segmentId, int n) {
        SegmentSpec.Element element = SegmentSpec.element(segmentId, n);
        return element == null ? null : element.name();
    }

    /** For DTM, 1 and 150, "Service period start". */
    public static @Nullable String code(String segmentId, int n, String code) {
        return codes(segmentId, n).get(code);
    }

    /** The codes of an element that have a name, in alphabetical order. */
    public static Map<String, String> codes(String segmentId, int n) {
        return Codes.BY_ELEMENT.getOrDefault(Segment.elementName(segmentId, n), Map.of());
    }

    /** The segments that version 004010 allows in a set, in alphabetical order. */
    public static List<String> segmentsOf(String set) {
        TransactionSetSpec spec = TransactionSetSpec.of(set);
        return spec == null
                ? List.of()
                : Stream.concat(Stream.of("ST", "SE"), spec.places().keySet().stream())
                        .sorted()
                        .toList();
    }

    /** How many elements a segment may have. */
    public static int maxElements(String segmentId) {
        SegmentSpec spec = SegmentSpec.of(segmentId);
        return spec == null ? Integer.MAX_VALUE : spec.maxElements();
    }

    /** The fewest characters that an element of text may have; 1 for any other. */
    public static int minLength(String segmentId, int n) {
        SegmentSpec.Element element = SegmentSpec.element(segmentId, n);
        return element != null && element.type() == SegmentSpec.ElementType.TEXT ? element.min() : 1;
    }

    /** The most characters that an element of text may have; no limit for any other. */
    public static int maxLength(String segmentId, int n) {
        SegmentSpec.Element element = SegmentSpec.element(segmentId, n);
        return element != null && element.type() == SegmentSpec.ElementType.TEXT ? element.max() : Integer.MAX_VALUE;
    }

    static String label(String segmentId) {
        return labelled(segmentId, segment(segmentId));
    }

    public static String label(String segmentId, int n) {
        return labelled(Segment.elementName(segmentId, n), element(segmentId, n));
    }

    private static String labelled(String term, @Nullable String name) {
        return name == null ? term : term + " (" + name + ")";
    }

    /** Loaded on first use, which a clean file never makes. */
    private static final class Codes {
        static final Map<String, Map<String, String>> BY_ELEMENT = load();

        private static Map<String, Map<String, String>> load() {
            Map<String, Map<String, String>> byElement = new HashMap<>();
            for (SpecFile.Entry entry : SpecFile.entries("codes.txt")) {
                Map<String, String> names = new TreeMap<>();
                for (String line : entry.lines()) {
                    String[] words = line.split(" ", 2);
                    names.put(words[0], words[1]);
                }
                for (String element : entry.heading().split(" ", -1)) {
                    byElement.put(element, Collections.unmodifiableMap(names));
                }
            }
            return byElement;
        }
    }

    /** The name of an element such as TDS01, or of its component such as QTY03-1. Null if it is unknown. */
    public static @Nullable String element(String id) {
        Matcher parts = ELEMENT_ID.matcher(id);
        return parts.matches() ? element(parts.group(1), Integer.parseInt(parts.group(2))) : null;
    }
}

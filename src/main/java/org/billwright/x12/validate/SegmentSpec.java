package org.billwright.x12.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a segment may hold in version 004010. segments.txt has them all and explains its notation.
 *
 * @param elements from the first on; those after the last that is listed are not checked
 * @param maxElements how many the segment may have
 */
public record SegmentSpec(String name, List<Element> elements, int maxElements, List<RelationalCondition> conditions) {
    /** An element's position has two digits. */
    private static final int UNLIMITED = 99;

    private static final Map<String, SegmentSpec> ALL = load();

    public enum ElementType {
        TEXT,
        /** Only its first component is checked, as text. */
        COMPOSITE,
        DECIMAL,
        CENTS,
        DATE,
        TIME,
        /** Named, but not checked. */
        ANY
    }

    public record Element(ElementType type, int min, int max, boolean mandatory, String name) {}

    static @Nullable SegmentSpec of(String id) {
        return ALL.get(id);
    }

    public static @Nullable Element element(String id, int n) {
        SegmentSpec spec = of(id);
        return spec == null || n < 1 || n > spec.elements.size() ? null : spec.elements.get(n - 1);
    }

    private static Map<String, SegmentSpec> load() {
        Map<String, SegmentSpec> specs = new HashMap<>();
        for (SpecFile.Entry entry : SpecFile.entries("segments.txt")) {
            List<Element> elements = new ArrayList<>();
            List<RelationalCondition> conditions = new ArrayList<>();
            int most = 0;
            for (String line : entry.lines()) {
                if (Character.isDigit(line.charAt(0))) {
                    elements.add(parse(line, elements.size() + 1));
                } else if (line.startsWith("more")) {
                    most = line.equals("more") ? UNLIMITED : Integer.parseInt(line.substring("more to ".length()));
                } else {
                    conditions.add(RelationalCondition.parse(line));
                }
            }
            String[] heading = entry.heading().split(" ", 2);
            most = elements.isEmpty() ? UNLIMITED : Math.max(most, elements.size());
            specs.put(heading[0], new SegmentSpec(heading[1], elements, most, conditions));
        }
        return specs;
    }

    private static Element parse(String line, int expected) {
        String[] words = line.split(" ", 3);
        if (Integer.parseInt(words[0].replace("!", "")) != expected) {
            throw new IllegalStateException("In segments.txt, element " + expected + " should come before: " + line);
        }
        String[] form = words[1].split(":", -1);
        String[] lengths = form.length == 1 ? new String[] {"1", "99"} : form[1].split("-", -1);
        return new Element(
                ElementType.valueOf(form[0].toUpperCase(Locale.ROOT)),
                Integer.parseInt(lengths[0]),
                Integer.parseInt(lengths[lengths.length - 1]),
                words[0].endsWith("!"),
                words[2]);
    }
}

package org.billwright.x12.write;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.billwright.x12.Delimiters;
import org.billwright.x12.Segment;
import org.billwright.x12.validate.SegmentSpec;
import org.billwright.x12.validate.SegmentSpec.Element;
import org.billwright.x12.validate.SegmentSpec.ElementType;

/** Formats outgoing values so that none can be taken for a delimiter, or break the length of its element. */
record ElementFormatter(Delimiters delimiters) {
    /** StAEDI writes no longer value, and no element of the sets that are written may be so long. */
    private static final int MAX_VALUE_LENGTH = 500;

    /** The components of each element; one that is not composite has one. */
    List<List<String>> format(Segment segment) {
        List<List<String>> elements = new ArrayList<>();
        for (int n = 1; n <= segment.elements().size(); n++) {
            elements.add(format(segment, n));
        }
        return elements;
    }

    /** Only text is cut or padded: a number or a date that was shortened would say something else. */
    private List<String> format(Segment segment, int n) {
        Element element = SegmentSpec.element(segment.id(), n);
        if (element != null && element.type() == ElementType.COMPOSITE) {
            List<String> components = new ArrayList<>();
            int separators = StringUtils.countMatches(segment.elements().get(n - 1), segment.componentSeparator());
            for (int c = 1; c <= separators + 1; c++) {
                components.add(sized(clean(segment.component(n, c)), 0, MAX_VALUE_LENGTH));
            }
            return components;
        }
        String text = clean(segment.get(n));
        return List.of(
                element == null || element.type() != ElementType.TEXT || text.isEmpty()
                        ? sized(text, 0, MAX_VALUE_LENGTH)
                        : sized(text, element.min(), element.max()));
    }

    static String sized(String text, int min, int max) {
        String cut = text.length() > max ? text.substring(0, max).stripTrailing() : text;
        return cut.length() < min ? cut + " ".repeat(min - cut.length()) : cut;
    }

    /** Printable ASCII, which is all that a partner is sure to read, with a blank for each delimiter. */
    String clean(String text) {
        if (isClean(text)) {
            return text.strip();
        }
        StringBuilder clean = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray()) {
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                char plain = plain(c);
                clean.append(delimiters.includes(c) || delimiters.includes(plain) ? ' ' : plain);
            }
        }
        return clean.toString().strip();
    }

    private boolean isClean(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || delimiters.includes(c)) {
                return false;
            }
        }
        return true;
    }

    private static char plain(char c) {
        if (c >= ' ' && c <= '~') {
            return c;
        }
        return switch (c) {
            case '\u2018', '\u2019' -> '\'';
            case '\u201c', '\u201d' -> '"';
            case '\u2010', '\u2012', '\u2013', '\u2014', '\u2212' -> '-';
            default -> Character.isISOControl(c) || Character.isWhitespace(c) ? ' ' : '?';
        };
    }
}

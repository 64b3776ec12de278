package org.billwright.x12.read;

import java.util.ArrayList;
import java.util.List;
import org.billwright.x12.Segment;
import org.billwright.x12.X12Characters;

/** Splits a segment into its elements. The component separator splits nothing here, since a name may hold it. */
final class ElementSplitter {
    /** A longer element is cut and ends in an ellipsis. The longest of the sets that are validated holds 99. */
    private static final int MAX_ELEMENT_LENGTH = 4000;

    private final StringCache strings = new StringCache();
    private final List<String> elements = new ArrayList<>();
    private final char[] element = new char[MAX_ELEMENT_LENGTH];

    Segment read(RawSegment raw, int position) {
        char separator = raw.delimiters().element();
        elements.clear();
        int next = raw.idEnd();
        while (next < raw.length()) {
            int length = 0;
            for (next++; next < raw.length() && raw.charAt(next) != separator; next++) {
                if (length < MAX_ELEMENT_LENGTH) {
                    element[length] = length == MAX_ELEMENT_LENGTH - 1 ? '\u2026' : printable(raw.charAt(next));
                    length++;
                }
            }
            elements.add(length == 0 ? "" : strings.share(new String(element, 0, length)));
        }
        char component = X12Characters.visible(raw.delimiters().component());
        return new Segment(raw.id(), elements, position, component);
    }

    /** X12 has no character beyond U+FFFF, and half of one would be left wherever a text is cut. */
    private static char printable(char c) {
        if (Character.isSurrogate(c)) {
            return '\ufffd';
        }
        return c == X12Characters.NO_BREAK_SPACE ? ' ' : X12Characters.visible(c);
    }
}

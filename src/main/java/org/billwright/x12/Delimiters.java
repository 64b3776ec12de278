package org.billwright.x12;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The punctuation of one interchange.
 *
 * @param terminator the character that ends a segment, then the line break, if any, that the sender puts after it
 * @param repetition ISA11 from version 00402 on; before that ISA11 is a code, not a delimiter
 * @param charset gives a delimiter outside ASCII the same bytes in a reply as it had in the file
 */
public record Delimiters(
        char element,
        char component,
        String terminator,
        @Nullable Character repetition,
        Charset charset) {
    /** The usual choice, with one segment to a line. */
    public static final Delimiters STANDARD = new Delimiters('*', '>', "~\n");

    public Delimiters {
        if (terminator.isEmpty()) {
            throw new IllegalArgumentException("A segment terminator needs at least one character.");
        }
    }

    public Delimiters(char element, char component, String terminator) {
        this(element, component, terminator, null, StandardCharsets.UTF_8);
    }

    /** The terminator that stands at this index, with the line break that follows it. */
    public static String terminatorAt(String text, int index) {
        int lineEnd = X12Characters.isLineBreak(text.charAt(index)) ? index : index + 1;
        if (text.startsWith("\r\n", lineEnd)) {
            return text.substring(index, lineEnd + 2);
        }
        boolean broken = lineEnd < text.length() && X12Characters.isLineBreak(text.charAt(lineEnd));
        return text.substring(index, broken ? lineEnd + 1 : lineEnd);
    }

    /** A customary delimiter that is none of these. */
    public static char spare(char... taken) {
        String used = new String(taken);
        return (char)
                ">:^|".chars().filter(c -> used.indexOf(c) < 0).findFirst().orElseThrow();
    }

    public char segmentEnd() {
        return terminator.charAt(0);
    }

    public boolean includes(char c) {
        return c == element || c == component || c == segmentEnd() || (repetition != null && c == repetition);
    }
}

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

    char segmentEnd() {
        return terminator.charAt(0);
    }

    boolean includes(char c) {
        return c == element || c == component || c == segmentEnd() || (repetition != null && c == repetition);
    }
}

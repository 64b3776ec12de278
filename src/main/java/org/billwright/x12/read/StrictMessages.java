package org.billwright.x12.read;

import static org.billwright.x12.X12Characters.quoted;

import io.xlate.edi.stream.EDIStreamValidationError;
import java.nio.charset.Charset;
import org.billwright.x12.validate.X12Dictionary;

/** Says in an analyst's words what StAEDI refuses, and what to do. */
final class StrictMessages {
    private static final String REFUSED = "A strict EDI translator would refuse this. ";

    static final String NO_ENVELOPE =
            REFUSED + "The transaction is in no interchange. Send it between an ISA and GS, and a GE and IEA.";

    static final String NOT_LISTED = REFUSED
            + "The interchange has too many such errors to list those of this transaction. Correct the earlier ones"
            + " first.";

    private StrictMessages() {}

    static String ofElement(EDIStreamValidationError error, String segmentId, int n, long line, String value) {
        if (error == EDIStreamValidationError.TOO_MANY_COMPONENTS) {
            return ofComponentSeparator(segmentId, n, line);
        }
        String cause = switch (error) {
            case INVALID_CODE_VALUE ->
                "which is not one of its codes in X12. Use the code that the partner's guide gives";
            case REQUIRED_DATA_ELEMENT_MISSING -> "but X12 requires it. Fill it in";
            case DATA_ELEMENT_TOO_SHORT -> "which is shorter than X12 allows. Correct its length";
            case DATA_ELEMENT_TOO_LONG -> "which is longer than X12 allows. Correct its length, counting blanks";
            case INVALID_CHARACTER_DATA -> "which holds a character that it may not. Remove it, be it only a blank";
            case INVALID_DATE -> "which is not a date. Correct it";
            case INVALID_TIME -> "which is not a time. Correct it";
            case TOO_MANY_REPETITIONS -> "which follows the repetition separator of ISA11. Remove that character";
            case TOO_MANY_DATA_ELEMENTS -> "but this version of X12 has no such element. Remove it, with its separator";
            case CONTROL_REFERENCE_MISMATCH ->
                "which is not written as in its header. Give both the same characters, leading zeros included";
            default -> "which X12 does not allow there. Correct it";
        };
        return REFUSED + at(segmentId, n, line) + " is " + (value.isEmpty() ? "empty" : quoted(value)) + ", " + cause
                + ".";
    }

    static String ofComponentSeparator(String segmentId, int n, long line) {
        return REFUSED + at(segmentId, n, line) + " holds the component separator that ISA16 declares, which splits"
                + " it. Remove that character, or declare one that no value holds.";
    }

    static String ofLineBreak(String segmentId, int n, long line) {
        return REFUSED + at(segmentId, n, line) + " has a line break in it. Send the file without wrapping its lines.";
    }

    static String ofSegment(EDIStreamValidationError error, String segmentId, long line) {
        boolean tooMany = error == EDIStreamValidationError.LOOP_OCCURS_OVER_MAXIMUM_TIMES
                || error == EDIStreamValidationError.SEGMENT_EXCEEDS_MAXIMUM_USE;
        return REFUSED + "The segment " + quoted(segmentId) + " at line " + line
                + (tooMany
                        ? " is one more than its envelope may hold. Start another envelope."
                        : " may not stand there. Move it to its place, or remove it.");
    }

    static String ofCharset(Charset charset) {
        return REFUSED + "The file is in " + charset.name() + ". Save it as plain ASCII.";
    }

    static String ofIsa(long line) {
        return REFUSED + "The ISA at line " + line + " does not have its fixed layout. Pad each element to its width,"
                + " so that the ISA has 106 characters with its terminator, and no line break before that.";
    }

    static String ofUnreadable(String lastSegmentId, long line) {
        return REFUSED + "Reading stops at line " + line + ", in or just after the " + lastSegmentId + " segment."
                + " Look there for a terminator that is missing, doubled or out of place, a damaged segment id,"
                + " a character that is not plain text, or a value of thousands of characters.";
    }

    private static String at(String segmentId, int n, long line) {
        return X12Dictionary.label(segmentId, n) + " at line " + line;
    }
}

package org.billwright.x12;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with the X12 itself.
 *
 * @param error whether it rejects what it is found in; otherwise it is a warning
 * @param message the cause, the place and the remedy, for an analyst
 * @param place null for a fault of the file or of an envelope
 */
public record SyntaxFault(
        Cause cause,
        boolean error,
        String message,
        @Nullable Place place) {
    /**
     * Where in a transaction a fault lies.
     *
     * @param segment counts from ST = 1; a missing segment has the position of the one found in its stead
     * @param value what the element holds, when that is what is wrong
     */
    public record Place(
            int segment,
            String segmentId,
            @Nullable Integer element,
            @Nullable String value) {
        static Place of(Segment segment) {
            return new Place(segment.position(), segment.id(), null, null);
        }

        static Place of(Segment segment, int element) {
            return new Place(segment.position(), segment.id(), element, segment.text(element));
        }
    }

    static SyntaxFault error(Cause cause, String message) {
        return new SyntaxFault(cause, true, message, null);
    }

    static SyntaxFault warning(Cause cause, String message) {
        return new SyntaxFault(cause, false, message, null);
    }

    static @Nullable SyntaxFault firstError(List<SyntaxFault> faults) {
        for (SyntaxFault fault : faults) {
            if (fault.error) {
                return fault;
            }
        }
        return null;
    }

    public @Nullable Integer segment() {
        return place == null ? null : place.segment();
    }

    /** The element at fault, such as TDS01. */
    public @Nullable String element() {
        return place == null || place.element() == null
                ? null
                : Segment.elementName(place.segmentId(), place.element());
    }

    /** The element of the 997 or TA1 that reports this fault and its code there, such as AK403=8. */
    public @Nullable String code() {
        return cause.report() == Cause.Report.NONE ? null : cause.report() + "=" + cause.code();
    }
}

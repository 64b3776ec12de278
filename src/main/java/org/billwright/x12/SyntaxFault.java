package org.billwright.x12;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with the X12 itself.
 *
 * @param error whether it rejects what it is found in; otherwise it is a warning
 * @param message the cause, the place and the remedy, for an analyst
 * @param place null for a fault of the file, or of an envelope as a whole
 */
public record SyntaxFault(
        Cause cause,
        boolean error,
        String message,
        @Nullable Place place) {
    /**
     * Where a fault lies.
     *
     * @param segment counts from ST = 1, and is 0 in an envelope; a missing segment has the position of the one found in its stead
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

        boolean inEnvelope() {
            return segment == 0;
        }

        @Nullable String elementName() {
            return element == null ? null : Segment.elementName(segmentId, element);
        }

        /** Whether one of these faults lies in this element, or in this segment if it names no element. */
        boolean isAmong(List<SyntaxFault> faults) {
            return faults.stream()
                    .map(SyntaxFault::place)
                    .anyMatch(other -> other != null
                            && other.segment == segment
                            && other.segmentId.equals(segmentId)
                            && (element == null || element.equals(other.element)));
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
        return place == null || place.inEnvelope() ? null : place.segment();
    }

    /** The element of the transaction that is at fault, such as TDS01. */
    public @Nullable String element() {
        return place == null || place.inEnvelope() ? null : place.elementName();
    }

    /** The element of the 997 or TA1 that reports this fault and its code there, such as AK403=8. */
    public @Nullable String code() {
        return cause.report() == Cause.Report.NONE ? null : cause.report() + "=" + cause.code();
    }
}

package org.billwright.x12;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with the X12 itself.
 *
 * @param error whether it rejects what it is found in; otherwise it is a warning
 * @param message the cause, the place and the remedy, for an analyst
 * @param location null for a fault of the file, or of an envelope as a whole
 */
public record SyntaxFault(
        SyntaxFaultKind kind,
        boolean error,
        String message,
        @Nullable Location location) {
    /**
     * Where a fault lies.
     *
     * @param segment counts from ST = 1, and is 0 in an envelope; a missing segment has the position of the one found in its stead
     * @param value what the element holds, when that is what is wrong
     */
    public record Location(
            int segment,
            String segmentId,
            @Nullable Integer element,
            @Nullable String value) {
        public static Location of(Segment segment) {
            return new Location(segment.position(), segment.id(), null, null);
        }

        public static Location of(Segment segment, int element) {
            return new Location(segment.position(), segment.id(), element, segment.text(element));
        }

        public boolean inEnvelope() {
            return segment == 0;
        }

        public @Nullable String elementName() {
            return element == null ? null : Segment.elementName(segmentId, element);
        }

        /** Whether one of these faults lies in this element, or in this segment if it names no element. */
        public boolean isAmong(List<SyntaxFault> faults) {
            return faults.stream()
                    .map(SyntaxFault::location)
                    .anyMatch(other -> other != null
                            && other.segment == segment
                            && other.segmentId.equals(segmentId)
                            && (element == null || element.equals(other.element)));
        }
    }

    public static SyntaxFault error(SyntaxFaultKind kind, String message) {
        return new SyntaxFault(kind, true, message, null);
    }

    public static SyntaxFault warning(SyntaxFaultKind kind, String message) {
        return new SyntaxFault(kind, false, message, null);
    }

    public static @Nullable SyntaxFault firstError(List<SyntaxFault> faults) {
        for (SyntaxFault fault : faults) {
            if (fault.error) {
                return fault;
            }
        }
        return null;
    }

    public @Nullable Integer segment() {
        return location == null || location.inEnvelope() ? null : location.segment();
    }

    /** The element of the transaction that is at fault, such as TDS01. */
    public @Nullable String element() {
        return location == null || location.inEnvelope() ? null : location.elementName();
    }

    /** The element of the 997 or TA1 that reports this fault and its code there, such as AK403=8. */
    public @Nullable String code() {
        return kind.replyElement() == SyntaxFaultKind.ReplyElement.NONE
                ? null
                : kind.replyElement() + "=" + kind.code();
    }
}

package org.billwright.facts;

import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Where in a transaction a finding points.
 *
 * @param segment null when the segment is missing
 * @param element such as TDS01; null for the segment as a whole
 */
public record Place(@Nullable Segment segment, @Nullable String element) {
    public static final Place NOWHERE = new Place(null, null);

    public static Place of(@Nullable Segment segment, int element) {
        return segment == null ? NOWHERE : new Place(segment, element == 0 ? null : segment.elementName(element));
    }

    public int position() {
        return segment == null ? 0 : segment.position();
    }
}

package org.billwright.facts;

import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Where a finding points. The segment is null if it is missing, and the element (TDS01) for a whole segment. */
public record Place(@Nullable Segment segment, @Nullable String element) {
    public static final Place NOWHERE = new Place(null, null);

    public static Place of(@Nullable Segment segment, int element) {
        return segment == null ? NOWHERE : new Place(segment, element == 0 ? null : segment.elementName(element));
    }

    public int position() {
        return segment == null ? 0 : segment.position();
    }
}

package org.billwright.x12.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * One position in a set's grammar: a segment, a loop that begins with one, or any of several segments.
 *
 * @param body of a loop, the nodes after its first segment
 * @param positions where in the body each segment may stand
 */
record StructureNode(
        List<String> ids,
        Requirement requirement,
        int max,
        boolean isLoop,
        List<StructureNode> body,
        Map<String, int[]> positions) {
    /** How much it matters when the segment is not there. */
    enum Requirement {
        OPTIONAL,
        MANDATORY,
        /** Optional, and its loop can be read without it. */
        DISPENSABLE
    }

    static final int NOWHERE = -1;

    /** A loop has a body, which may be empty. Any other node has none. */
    StructureNode(List<String> ids, Requirement requirement, int max, @Nullable List<StructureNode> body) {
        this(ids, requirement, max, body != null, body == null ? List.of() : body, new HashMap<>());
        for (int i = 0; i < this.body.size(); i++) {
            for (String id : this.body.get(i).ids) {
                positions.merge(id, new int[] {i}, ArrayUtils::addAll);
            }
        }
    }

    String id() {
        return ids.get(0);
    }

    /** The first position in the body, not before {@code from}, where this segment may stand. */
    int find(String id, int from) {
        for (int position : positions.getOrDefault(id, ArrayUtils.EMPTY_INT_ARRAY)) {
            if (position >= from) {
                return position;
            }
        }
        return NOWHERE;
    }
}

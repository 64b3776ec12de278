package org.billwright.x12.validate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One position in a set's grammar: a segment, a loop that begins with one, or any of several segments. */
final class StructureNode {
    /** How much it matters when the segment is not there. */
    enum Requirement {
        OPTIONAL,
        MANDATORY,
        /** Optional, and its loop can be read without it. */
        DISPENSABLE
    }

    static final int NOWHERE = -1;

    private final List<String> ids;
    private final Requirement requirement;
    private final int max;
    private final @Nullable List<StructureNode> body;
    private final Map<String, int[]> positions = new HashMap<>();

    /** A loop has a body, which may be empty: the nodes after its first segment. Any other node has none. */
    StructureNode(List<String> ids, Requirement requirement, int max, @Nullable List<StructureNode> body) {
        this.ids = ids;
        this.requirement = requirement;
        this.max = max;
        this.body = body;
        List<StructureNode> nodes = body();
        for (int i = 0; i < nodes.size(); i++) {
            for (String id : nodes.get(i).ids) {
                int[] earlier = positions.getOrDefault(id, new int[0]);
                int[] all = Arrays.copyOf(earlier, earlier.length + 1);
                all[earlier.length] = i;
                positions.put(id, all);
            }
        }
    }

    String id() {
        return ids.get(0);
    }

    List<String> ids() {
        return ids;
    }

    Requirement requirement() {
        return requirement;
    }

    int max() {
        return max;
    }

    boolean isLoop() {
        return body != null;
    }

    List<StructureNode> body() {
        return body == null ? List.of() : body;
    }

    /** The first position in the body, not before {@code from}, where this segment may stand. */
    int find(String id, int from) {
        int[] candidates = positions.get(id);
        if (candidates != null) {
            for (int position : candidates) {
                if (position >= from) {
                    return position;
                }
            }
        }
        return NOWHERE;
    }
}

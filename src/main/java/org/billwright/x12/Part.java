package org.billwright.x12;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One position in a set's grammar: a segment, a loop that begins with one, or any of several segments. */
final class Part {
    /** How much it matters when the segment is not there. */
    enum Need {
        OPTIONAL,
        MANDATORY,
        /** Optional, and its loop can be read without it. */
        DISPENSABLE
    }

    static final int NOWHERE = -1;

    private final List<String> ids;
    private final Need need;
    private final int max;
    private final @Nullable List<Part> body;
    private final Map<String, int[]> positions = new HashMap<>();

    /** A loop has a body, which may be empty: the parts after its first segment. Any other part has none. */
    Part(List<String> ids, Need need, int max, @Nullable List<Part> body) {
        this.ids = ids;
        this.need = need;
        this.max = max;
        this.body = body;
        List<Part> parts = body();
        for (int i = 0; i < parts.size(); i++) {
            for (String id : parts.get(i).ids) {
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

    Need need() {
        return need;
    }

    int max() {
        return max;
    }

    boolean isLoop() {
        return body != null;
    }

    List<Part> body() {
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

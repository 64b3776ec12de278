package org.billwright.output.json;

import java.util.List;

/** Which part of a list was asked for. */
public record Paging(int offset, int limit) {
    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 1000;

    /** The total is the length of the whole list. */
    public record Page<T>(long total, int offset, int limit, List<T> items) {}

    public <T> Page<T> page(List<T> items, long total) {
        return new Page<>(total, offset, limit, items);
    }

    /** For a list that is in memory as a whole. */
    public <T> Page<T> slice(List<T> all) {
        return page(all.stream().skip(offset).limit(limit).toList(), all.size());
    }
}

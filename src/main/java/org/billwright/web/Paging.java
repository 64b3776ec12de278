package org.billwright.web;

import java.util.List;

/** Which part of a list was asked for. */
record Paging(int offset, int limit) {
    static final int USUAL = 50;
    static final int MOST = 1000;

    /** @param total how long the whole list is */
    record Page<T>(long total, int offset, int limit, List<T> items) {}

    <T> Page<T> page(List<T> items, long total) {
        return new Page<>(total, offset, limit, items);
    }

    /** For a list that is in memory as a whole. */
    <T> Page<T> slice(List<T> all) {
        return page(all.stream().skip(offset).limit(limit).toList(), all.size());
    }
}

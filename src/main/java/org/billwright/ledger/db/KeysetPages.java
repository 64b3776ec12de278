package org.billwright.ledger.db;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a long result in flat memory: each page is asked for by the last key of the one before. */
public final class KeysetPages {
    private KeysetPages() {}

    /** The pages that {@code pageAfter} gives, each of at most {@code size} rows. */
    public static <K, T> Stream<List<T>> of(int size, K start, Function<K, List<T>> pageAfter, Function<T, K> key) {
        return Stream.iterate(
                pageAfter.apply(start),
                page -> !page.isEmpty(),
                page -> page.size() < size ? List.of() : pageAfter.apply(key.apply(page.get(size - 1))));
    }
}

package org.billwright.ledger.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.JdbcSession;
import org.jspecify.annotations.Nullable;

/** Rows by one key. Those of many keys can be fetched in one query beforehand, and are then kept until they change. */
final class RowCache<R> {
    /** Keys and rows together. Past it all is dropped, so memory does not grow with the file. */
    private static final int MAX_SIZE = 4096;

    private final BiFunction<LedgerPartition, List<String>, List<R>> query;
    private final Function<R, @Nullable String> keyOf;
    private final Map<LedgerPartition, Map<String, List<R>>> cached = new HashMap<>();
    private int size;

    /** The query finds the rows of all the keys that it is given, in order. */
    RowCache(BiFunction<LedgerPartition, List<String>, List<R>> query, Function<R, @Nullable String> keyOf) {
        this.query = query;
        this.keyOf = keyOf;
    }

    /** The end of a condition on this many keys. */
    static String inClause(List<String> keys) {
        return " in (" + JdbcSession.placeholders(keys.size()) + ")";
    }

    List<R> get(LedgerPartition partition, String key) {
        List<R> rows = cached.getOrDefault(partition, Map.of()).get(key);
        return rows != null ? Collections.unmodifiableList(rows) : query.apply(partition, List.of(key));
    }

    void fetch(LedgerPartition partition, List<String> keys) {
        if (size > MAX_SIZE) {
            cached.clear();
            size = 0;
        }
        Map<String, List<R>> known = cached.computeIfAbsent(partition, unseen -> new HashMap<>());
        Map<String, List<R>> fetched = new HashMap<>();
        for (String key : keys) {
            if (!known.containsKey(key)) {
                fetched.put(key, new ArrayList<>(2));
            }
        }
        if (fetched.isEmpty()) {
            return;
        }
        List<R> rows = query.apply(partition, padded(fetched.keySet()));
        rows.forEach(
                row -> Objects.requireNonNull(fetched.get(keyOf.apply(row))).add(row));
        known.putAll(fetched);
        size += fetched.size() + rows.size();
    }

    /** In every partition, since an entry does not say which is its own. */
    void invalidate(@Nullable String key) {
        if (key != null) {
            for (Map<String, List<R>> known : cached.values()) {
                known.remove(key);
            }
        }
    }

    /** To a power of two, by repeating a key, so that a few prepared statements serve for any number. */
    private static List<String> padded(Set<String> keys) {
        List<String> padded = new ArrayList<>(keys);
        while (Integer.bitCount(padded.size()) > 1) {
            padded.add(padded.get(0));
        }
        return padded;
    }
}

package org.billwright.ledger.db;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.billwright.facts.Fingerprint;
import org.jdbi.v3.core.Handle;

/**
 * Orders writers in PostgreSQL, so that the outcome is that of recording the files one by one in the order of their
 * numbers. A file draws its number only when every earlier one that bears on it has ended, and it ignores higher numbers.
 *
 * <p>Every writer takes its locks in one order, before it writes: the ledger, its partners, its partitions. So none can
 * deadlock. The locks end with the transaction, also when its process dies.
 *
 * @param schema part of every lock's name, since a database may hold a ledger in each of its schemas
 */
record AdvisoryLocks(String schema) {
    private static final String EXCLUSIVE = "pg_advisory_xact_lock";
    private static final String SHARED = "pg_advisory_xact_lock_shared";

    /** A snapshot taken before the wait would hide the very work that was waited for. */
    private static final String SEE_COMMITS = "set transaction isolation level read committed; ";

    private static final List<Object> LEDGER = List.of("ledger");
    private static final List<Object> OUTSIDE_HISTORY = List.of("aside");

    /** A file that bears on other suppliers has its partitions to itself, since it may change how their entries stand. */
    void acquire(Handle handle, LockScope scope) {
        if (scope.isEverything()) {
            handle.execute(SEE_COMMITS + lock(EXCLUSIVE, List.of(LEDGER)));
        } else {
            handle.execute(SEE_COMMITS
                    + lock(SHARED, List.of(LEDGER))
                    + lock(EXCLUSIVE, scope.partners())
                    + lock(scope.affectsOtherSuppliers() ? EXCLUSIVE : SHARED, scope.partitions()));
        }
    }

    void lockOutsideHistory(Handle handle) {
        handle.execute(SEE_COMMITS + lock(EXCLUSIVE, List.of(OUTSIDE_HISTORY)));
    }

    void alsoLockOutsideHistory(Handle handle) {
        handle.execute(lock(EXCLUSIVE, List.of(OUTSIDE_HISTORY)));
    }

    private String lock(String function, Collection<List<Object>> names) {
        return names.stream()
                .mapToLong(this::key)
                .sorted()
                .mapToObj(key -> "select " + function + "(" + key + "); ")
                .collect(Collectors.joining());
    }

    private long key(List<Object> name) {
        Fingerprint fingerprint = new Fingerprint().add(schema);
        name.forEach(fingerprint::add);
        return HexFormat.fromHexDigitsToLong(fingerprint.hex(15));
    }
}

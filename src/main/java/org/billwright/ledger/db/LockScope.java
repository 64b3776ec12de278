package org.billwright.ledger.db;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.facts.Duns;
import org.billwright.ledger.LedgerPartition;
import org.jspecify.annotations.Nullable;

/** The parts of history that one file reads and changes. Files whose scopes do not overlap may be recorded side by side. */
public final class LockScope {
    /** PostgreSQL's table of locks has room for 64 a connection by default, in one pool for all. */
    private static final int MAX_PARTS = 256;

    private final Set<List<Object>> partners = new HashSet<>();
    private final Set<List<Object>> partitions = new HashSet<>();
    private boolean affectsOtherSuppliers;
    private boolean everything;

    private LockScope() {}

    /** At first only these same bytes, which are never recorded twice. */
    public static LockScope ofContent(String sha256) {
        LockScope scope = new LockScope();
        scope.add(scope.partners, List.of("content", sha256));
        return scope;
    }

    public static LockScope everything() {
        LockScope scope = new LockScope();
        scope.addEverything();
        return scope;
    }

    /** The control numbers and functional groups between two parties, in both directions. */
    public void addRoute(String one, String other) {
        add(
                partners,
                Stream.<Object>concat(
                                Stream.of("route"),
                                Stream.of(one, other).map(Duns::bare).sorted())
                        .toList());
    }

    /** One supplier's entries in a partition, to read and to change, and every supplier's service there, to read. */
    public void addSupplier(LedgerPartition partition, @Nullable String supplier) {
        add(
                partners,
                List.of(
                        "supplier",
                        partition.utility(),
                        partition.test(),
                        supplier == null ? "" : Duns.bare(supplier)));
        add(partitions, List.of("book", partition.utility(), partition.test()));
    }

    /** For a file that may change what is known to the other suppliers of its partitions. */
    public void addOtherSuppliers() {
        affectsOtherSuppliers = true;
    }

    /** For a file that may change history anywhere. */
    public void addEverything() {
        everything = true;
    }

    /** Once this holds, there is nothing more to add. */
    public boolean isEverything() {
        return everything;
    }

    boolean affectsOtherSuppliers() {
        return affectsOtherSuppliers;
    }

    Set<List<Object>> partners() {
        return partners;
    }

    Set<List<Object>> partitions() {
        return partitions;
    }

    private void add(Set<List<Object>> parts, List<Object> part) {
        parts.add(part);
        everything |= partners.size() + partitions.size() > MAX_PARTS;
    }
}

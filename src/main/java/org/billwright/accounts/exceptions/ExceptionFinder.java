package org.billwright.accounts.exceptions;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.Utilities;

/**
 * Finds a ledger's exceptions. The latest reports are kept while the ledger and the rules stay the same, so that only
 * a report's first page costs a pass over the ledger. Safe to share between threads.
 */
public final class ExceptionFinder implements AutoCloseable {
    private static final int MAX_CACHED = 8;

    /** How long a report as of now still counts as that. */
    private static final Duration FRESH = Duration.ofMinutes(5);

    /** What a report rests on, beside its scope. */
    private record Basis(List<Long> revision, String ruleSet, Overrides overrides) {}

    private record CachedReport(ExceptionScope asked, Basis basis, Instant madeAt, ExceptionReport report) {}

    private final Ledger ledger;
    private final Supplier<RuleSet> inForce;
    private final Clock clock;

    /** The latest first. */
    private final Deque<CachedReport> cache = new ArrayDeque<>();

    /** Passes take turns, so that a page that is reloaded meanwhile waits for the report instead of starting another. */
    private final Object scanLock = new Object();

    public ExceptionFinder(Ledger ledger, Supplier<RuleSet> inForce, Clock clock) {
        this.ledger = ledger;
        this.inForce = inForce;
        this.clock = clock;
    }

    /** The caller closes the report. */
    public ExceptionReport find(ExceptionScope asked, Overrides overrides) {
        RuleSet ruleSet = inForce.get();
        PartyLookup parties = new PartyLookup(ruleSet.tables(), overrides);
        ExceptionScope scope = new ExceptionScope(
                asked.utility() == null
                        ? null
                        : ruleSet.tables().utilities().byId(asked.utility()).id(),
                asked.test(),
                asked.supplier() == null ? null : parties.supplierKey(asked.supplier()),
                asked.account(),
                asked.asOf());
        if (scope.account() != null) {
            if (!ledger.accounts().partitionsOf(scope.account()).stream()
                    .anyMatch(partition -> partition.test() == scope.test()
                            && (scope.utility() == null || partition.utility().equals(scope.utility())))) {
                throw BillwrightException.notFound(
                        "The ledger has no such account. Give its number as transactions do, with its leading zeros.");
            }
            return scan(scope, ruleSet, overrides);
        }
        Basis basis =
                new Basis(ledger.snapshot(clock.instant(), LedgerSnapshot::revision), ruleSet.version(), overrides);
        return cached(scope, basis).orElseGet(() -> {
            synchronized (scanLock) {
                return cached(scope, basis).orElseGet(() -> addToCache(scope, basis, scan(scope, ruleSet, overrides)));
            }
        });
    }

    @Override
    public synchronized void close() {
        cache.forEach(each -> each.report.close());
        cache.clear();
    }

    private ExceptionReport scan(ExceptionScope scope, RuleSet ruleSet, Overrides overrides) {
        Instant asOf = Objects.requireNonNullElse(scope.asOf(), clock.instant()).truncatedTo(ChronoUnit.SECONDS);
        Utilities utilities = ruleSet.tables().utilities().with(overrides);
        ExceptionStore store = new ExceptionStore();
        try {
            return ledger.snapshot(asOf, snapshot -> {
                ExceptionReportBuilder draft = new ExceptionReportBuilder(snapshot, store);
                new ExceptionScan(snapshot, ruleSet, utilities, scope, draft).run();
                return draft.finish(asOf, ruleSet.version());
            });
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private synchronized Optional<ExceptionReport> cached(ExceptionScope scope, Basis basis) {
        return cache.stream()
                .filter(each -> each.basis.equals(basis))
                .filter(each -> scope.asOf() == null
                        ? each.asked.equals(scope) && clock.instant().isBefore(each.madeAt.plus(FRESH))
                        : each.asked.at(each.report.asOf()).equals(scope))
                .findFirst()
                .map(each -> each.report.shared());
    }

    private synchronized ExceptionReport addToCache(ExceptionScope scope, Basis basis, ExceptionReport report) {
        cache.addFirst(new CachedReport(scope, basis, clock.instant(), report));
        if (cache.size() > MAX_CACHED) {
            cache.removeLast().report.close();
        }
        return report.shared();
    }
}

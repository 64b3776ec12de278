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
    private static final int MOST_KEPT = 8;

    /** How long a report as of now still counts as that. */
    private static final Duration FRESH = Duration.ofMinutes(5);

    /** What a report rests on, beside its scope. */
    private record Basis(List<Long> revision, String ruleSet, Overrides overrides) {}

    private record Kept(ExceptionScope asked, Basis basis, Instant madeAt, ExceptionReport report) {}

    private final Ledger ledger;
    private final Supplier<RuleSet> inForce;
    private final Clock clock;

    /** The latest first. */
    private final Deque<Kept> kept = new ArrayDeque<>();

    /** Passes take turns, so that a page that is reloaded meanwhile waits for the report instead of starting another. */
    private final Object pass = new Object();

    public ExceptionFinder(Ledger ledger, Supplier<RuleSet> inForce, Clock clock) {
        this.ledger = ledger;
        this.inForce = inForce;
        this.clock = clock;
    }

    /** The caller closes the report. */
    public ExceptionReport find(ExceptionScope asked, Overrides overrides) {
        RuleSet ruleSet = inForce.get();
        PartyLookup directory = new PartyLookup(ruleSet.tables(), overrides);
        ExceptionScope scope = new ExceptionScope(
                asked.utility() == null
                        ? null
                        : ruleSet.tables().utilities().byId(asked.utility()).id(),
                asked.test(),
                asked.supplier() == null ? null : directory.supplierKey(asked.supplier()),
                asked.account(),
                asked.asOf());
        if (scope.account() != null) {
            if (!ledger.accounts().booksOf(scope.account()).stream()
                    .anyMatch(partition -> partition.test() == scope.test()
                            && (scope.utility() == null || partition.utility().equals(scope.utility())))) {
                throw BillwrightException.notFound(
                        "The ledger has no such account. Give its number as transactions do, with its leading zeros.");
            }
            return sweep(scope, ruleSet, overrides);
        }
        Basis basis = new Basis(ledger.survey(clock.instant(), LedgerSnapshot::revision), ruleSet.version(), overrides);
        return recall(scope, basis).orElseGet(() -> {
            synchronized (pass) {
                return recall(scope, basis).orElseGet(() -> keep(scope, basis, sweep(scope, ruleSet, overrides)));
            }
        });
    }

    @Override
    public synchronized void close() {
        kept.forEach(each -> each.report.close());
        kept.clear();
    }

    private ExceptionReport sweep(ExceptionScope scope, RuleSet ruleSet, Overrides overrides) {
        Instant asOf = Objects.requireNonNullElse(scope.asOf(), clock.instant()).truncatedTo(ChronoUnit.SECONDS);
        Utilities utilities = ruleSet.tables().utilities().with(overrides);
        ExceptionStore sheet = new ExceptionStore();
        try {
            return ledger.survey(asOf, snapshot -> {
                ExceptionReportBuilder draft = new ExceptionReportBuilder(snapshot, sheet);
                new ExceptionScan(snapshot, ruleSet, utilities, scope, draft).run();
                return draft.finish(asOf, ruleSet.version());
            });
        } catch (RuntimeException e) {
            sheet.close();
            throw e;
        }
    }

    private synchronized Optional<ExceptionReport> recall(ExceptionScope scope, Basis basis) {
        return kept.stream()
                .filter(each -> each.basis.equals(basis))
                .filter(each -> scope.asOf() == null
                        ? each.asked.equals(scope) && clock.instant().isBefore(each.madeAt.plus(FRESH))
                        : each.asked.at(each.report.asOf()).equals(scope))
                .findFirst()
                .map(each -> each.report.shared());
    }

    private synchronized ExceptionReport keep(ExceptionScope scope, Basis basis, ExceptionReport report) {
        kept.addFirst(new Kept(scope, basis, clock.instant(), report));
        if (kept.size() > MOST_KEPT) {
            kept.removeLast().report.close();
        }
        return report.shared();
    }
}

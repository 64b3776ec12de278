package org.billwright.accounts.exceptions;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.billwright.facts.Money;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.tables.exceptions.ExceptionKind;

/** The exceptions as of one moment. Its rows are on disk until it is closed. Safe to share between threads. */
public final class ExceptionReport implements AutoCloseable {
    private final Instant asOf;
    private final String ruleSet;
    private final List<ExceptionTotal> totals;
    private final List<String> notes;
    private final ExceptionStore store;
    private final AtomicInteger holders = new AtomicInteger(1);

    ExceptionReport(
            Instant asOf, String ruleSet, List<ExceptionTotal> totals, List<String> notes, ExceptionStore store) {
        this.asOf = asOf;
        this.ruleSet = ruleSet;
        this.totals = totals;
        this.notes = notes;
        this.store = store;
    }

    public Instant asOf() {
        return asOf;
    }

    /** The version of the rules and tables that decided. */
    public String ruleSet() {
        return ruleSet;
    }

    /** What was not looked for, and why. */
    public List<String> notes() {
        return notes;
    }

    /** For each of these kinds that has any. Here and below, no kind means every kind. */
    public List<ExceptionTotal> totals(Collection<ExceptionKind> kinds) {
        return totals.stream()
                .filter(total -> kinds.isEmpty() || kinds.contains(total.exception()))
                .toList();
    }

    public long count(Collection<ExceptionKind> kinds) {
        return totals(kinds).stream().mapToLong(ExceptionTotal::count).sum();
    }

    public BigDecimal amount(Collection<ExceptionKind> kinds) {
        return Money.cents(totals(kinds).stream().map(ExceptionTotal::amount).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    public BigDecimal estimate(Collection<ExceptionKind> kinds) {
        return Money.cents(
                totals(kinds).stream().map(ExceptionTotal::estimate).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    public List<ExceptionRow> page(Collection<ExceptionKind> kinds, ExceptionStore.Order order, int offset, int limit) {
        List<ExceptionRow> rows = new ArrayList<>();
        store.read(orAll(kinds), order, offset, limit, rows::add);
        return rows;
    }

    /** Passes on the first so many rows, one at a time. */
    public void forEach(
            Collection<ExceptionKind> kinds, ExceptionStore.Order order, long limit, Consumer<ExceptionRow> each) {
        store.read(orAll(kinds), order, 0, limit, each);
    }

    @Override
    public void close() {
        if (holders.decrementAndGet() == 0) {
            store.close();
        }
    }

    /** For one more holder, who closes it in turn. */
    ExceptionReport shared() {
        holders.incrementAndGet();
        return this;
    }

    private static Set<ExceptionKind> orAll(Collection<ExceptionKind> kinds) {
        return kinds.isEmpty() ? EnumSet.allOf(ExceptionKind.class) : EnumSet.copyOf(kinds);
    }
}

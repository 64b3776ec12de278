package org.billwright.facts;

import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A period in which a supplier serves an account on the same terms. Null is unknown, or still open.
 *
 * @param enrolled whether the ledger saw this service begin, and so knows all that was billed in it
 * @param entry the ledger entry that last shaped it; null when a roster did
 */
public record Service(
        @Nullable String supplier,
        @Nullable Commodity commodity,
        @Nullable LocalDate start,
        @Nullable LocalDate end,
        Terms terms,
        boolean enrolled,
        @Nullable Entry entry) {
    public static final Comparator<Service> BY_START =
            Comparator.comparing(Service::start, Comparator.nullsFirst(Comparator.naturalOrder()));

    /** True when the supplier is this one, or is not known. */
    public boolean mayBeOf(@Nullable String other) {
        return supplier == null || supplier.equals(other);
    }

    /** True when either commodity is not known. */
    public boolean mayBeFor(@Nullable Commodity other) {
        return commodity == null || other == null || commodity == other;
    }

    /** Whether these terms say nothing new of it. */
    public boolean has(Terms stated) {
        return stated.over(terms).equals(terms);
    }

    public boolean startsBefore(LocalDate day) {
        return start == null || start.isBefore(day);
    }

    public boolean endsAfter(LocalDate day) {
        return end == null || end.isAfter(day);
    }

    /** Whether some of the period lies within this service. A period that is not stated may. */
    public boolean touches(@Nullable Period period) {
        if (period == null) {
            return true;
        }
        if (period.days() == 0) {
            return (start == null || !period.end().isBefore(start))
                    && (end == null || !period.start().isAfter(end));
        }
        return (start == null || period.end().isAfter(start)) && !endedBefore(period);
    }

    public boolean endedBefore(@Nullable Period period) {
        return period != null && end != null && !period.start().isBefore(end);
    }

    public Service from(@Nullable LocalDate day) {
        return new Service(supplier, commodity, day, end, terms, enrolled, entry);
    }

    public Service until(@Nullable LocalDate day, Entry cause) {
        return new Service(supplier, commodity, start, day, terms, enrolled, cause);
    }

    public Service on(Terms changed, Entry cause) {
        return new Service(supplier, commodity, start, end, changed.over(terms), enrolled, cause);
    }
}

package org.billwright.facts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time in which a supplier serves an account on the same terms. Null is unknown, or still open.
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
    /** True when the supplier is this one, or is not known. */
    public boolean mayBeOf(@Nullable String other) {
        return supplier == null || supplier.equals(other);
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

    Service from(@Nullable LocalDate day) {
        return new Service(supplier, commodity, day, end, terms, enrolled, entry);
    }

    Service until(@Nullable LocalDate day, Entry cause) {
        return new Service(supplier, commodity, start, day, terms, enrolled, cause);
    }

    Service on(Terms changed, Entry cause) {
        return new Service(supplier, commodity, start, end, changed.over(terms), enrolled, cause);
    }
}

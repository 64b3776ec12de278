package org.billwright.publishing.impact;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.ReceivedFile;
import org.jspecify.annotations.Nullable;

/** The days, both included, on which a transaction counted as received. Null leaves that end open. */
public record DateRange(@Nullable LocalDate from, @Nullable LocalDate to) {
    public static final DateRange ALL = new DateRange(null, null);

    public DateRange {
        if (from != null && to != null && to.isBefore(from)) {
            throw BillwrightException.invalid(
                    "The range ends on " + to + ", before it starts on " + from + ". Swap the dates.");
        }
    }

    List<ReceivedFile> files(Ledger ledger) {
        return ReceivedFile.between(
                ledger, from == null ? null : MarketTime.startOf(from), to == null ? null : MarketTime.endOf(to));
    }

    boolean includes(Instant received) {
        LocalDate day = MarketTime.dateOf(received);
        return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
    }
}

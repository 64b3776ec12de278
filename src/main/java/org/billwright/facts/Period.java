package org.billwright.facts;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** A service period, from one meter reading to the next. */
public record Period(LocalDate start, LocalDate end) {
    public long days() {
        return ChronoUnit.DAYS.between(start, end);
    }

    /** Periods that share only a boundary date do not overlap, since one reading ends the first and starts the next. */
    public boolean overlaps(@Nullable Period other) {
        return other != null && (equals(other) || (start.isBefore(other.end) && other.start.isBefore(end)));
    }

    public boolean endsBefore(@Nullable Period other) {
        return other != null && end.isBefore(other.end);
    }

    @Override
    public String toString() {
        return start + " to " + end;
    }
}

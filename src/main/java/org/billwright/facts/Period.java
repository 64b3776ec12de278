package org.billwright.facts;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.apache.commons.lang3.ObjectUtils;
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

    /** Whether more than half of that period's days lie in this one. */
    public boolean mostlyCovers(@Nullable Period other) {
        return other != null
                && overlaps(other)
                && (other.days() == 0
                        || 2
                                        * ChronoUnit.DAYS.between(
                                                ObjectUtils.max(start, other.start), ObjectUtils.min(end, other.end))
                                > other.days());
    }

    public boolean endsBefore(@Nullable Period other) {
        return other != null && end.isBefore(other.end);
    }

    @Override
    public String toString() {
        return start + " to " + end;
    }
}

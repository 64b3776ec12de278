package org.billwright.facts;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The interval readings of one meter, or of the account, in one unit. They are one fact, since a month has thousands.
 *
 * @param minutes the length of an interval
 * @param missing how many intervals of the period have no reading
 * @param repeated how many readings are for an interval that already has one
 * @param firstIrregular the first reading that is a repeat or lies beside a gap
 */
public record IntervalSeries(
        @Nullable String meter,
        String uom,
        int minutes,
        List<Interval> readings,
        long missing,
        int repeated,
        Place firstIrregular,
        Instant firstIrregularEnd) {
    /** Energy that the customer sent to the grid is negative. */
    public record Interval(Instant end, BigDecimal quantity) {}
}

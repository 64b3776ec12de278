package org.billwright.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * An 867: what a customer used.
 *
 * @param share MEA**NP: the part of the load that this supplier serves, where 1 is all of it
 */
public record Usage(
        Item item,
        Parties parties,
        BigDecimal share,
        List<StatedPeriod> periods,
        List<Reading> readings,
        List<Consumption> consumption,
        List<IntervalSeries> intervals)
        implements Transaction {
    @Override
    public List<?> details() {
        return Stream.of(periods, consumption, intervals).flatMap(List::stream).toList();
    }
}

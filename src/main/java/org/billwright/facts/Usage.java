package org.billwright.facts;

import java.util.List;
import java.util.stream.Stream;

/** An 867: what a customer used. */
public record Usage(
        Item item,
        Parties parties,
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

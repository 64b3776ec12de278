package org.billwright.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** An 867: what a customer used. The share (MEA**NP) is the part of the load that this supplier serves, up to 1. */
public record Usage(
        Item item,
        Parties parties,
        BigDecimal share,
        List<StatedPeriod> periods,
        List<Reading> readings,
        List<Consumption> consumption,
        List<IntervalSeries> intervals,
        List<MeterRead> reads)
        implements Transaction {
    @Override
    public List<?> details() {
        return Stream.of(periods, consumption, intervals, reads)
                .flatMap(List::stream)
                .toList();
    }
}

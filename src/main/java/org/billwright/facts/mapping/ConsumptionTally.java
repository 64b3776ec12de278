package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Consumption;
import org.billwright.facts.Period;
import org.billwright.facts.Place;
import org.billwright.facts.Reading;
import org.billwright.facts.UsageLevel;
import org.billwright.x12.Loop;
import org.jspecify.annotations.Nullable;

/** Adds an 867's quantities up by meter and unit. Where a meter has a total, its parts are not counted again. */
final class ConsumptionTally {
    /** A meter may have several loops. Loops without one are told apart by their position. */
    private record Key(UsageLevel level, String source, String unit) {}

    private record Part(@Nullable Period period, boolean received, int rank, BigDecimal value) {}

    private final UsageLoop first;
    private final Place place;
    private final List<Part> parts = new ArrayList<>();

    private ConsumptionTally(UsageLoop first, Place place) {
        this.first = first;
        this.place = place;
    }

    static List<Consumption> of(List<UsageLoop> loops) {
        Map<Key, ConsumptionTally> tallies = new LinkedHashMap<>();
        for (UsageLoop loop : loops) {
            String source = loop.meter() != null
                    ? loop.meter()
                    : "@" + loop.loop().head().position();
            for (Reading reading : loop.readings()) {
                tallies.computeIfAbsent(
                                new Key(loop.level(), source, reading.uom()),
                                key -> new ConsumptionTally(loop, reading.place()))
                        .parts
                        .add(new Part(
                                reading.period(),
                                reading.received(),
                                Registers.rank(reading.register()),
                                reading.quantity()));
            }
            for (Loop interval :
                    loop.level() == UsageLevel.INTERVALS ? loop.loop().children() : List.<Loop>of()) {
                for (Quantity quantity : Quantity.in(interval)) {
                    tallies.computeIfAbsent(
                                    new Key(loop.level(), source, quantity.unit()),
                                    key -> new ConsumptionTally(loop, quantity.place()))
                            .parts
                            .add(new Part(null, quantity.received(), Registers.TOTAL, quantity.value()));
                }
            }
        }
        List<Consumption> consumption = new ArrayList<>();
        tallies.forEach((key, tally) -> consumption.add(new Consumption(
                key.level,
                tally.first.meter(),
                tally.first.role(),
                key.unit,
                tally.sum(false),
                tally.sum(true),
                tally.place)));
        return consumption;
    }

    private BigDecimal sum(boolean received) {
        Map<@Nullable Period, Integer> highest = new HashMap<>();
        for (Part part : parts) {
            if (part.received == received) {
                highest.merge(part.period, part.rank, Math::max);
            }
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (Part part : parts) {
            if (part.received == received && part.rank == highest.getOrDefault(part.period, 0)) {
                sum = sum.add(received ? part.value.abs() : part.value);
            }
        }
        return sum;
    }
}

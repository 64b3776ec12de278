package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.billwright.facts.Consumption;
import org.billwright.facts.Figure;
import org.billwright.facts.MeterRole;
import org.billwright.facts.Period;
import org.billwright.facts.Place;
import org.billwright.facts.Reading;
import org.billwright.facts.UsageLevel;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Adds an 867's quantities up by meter and unit. Where a meter has a total, its parts are not counted again. */
final class ConsumptionTally {
    /** QTY01 of a quantity that is known to be whole. Others are unavailable (20), partial (17, 19), or of no known kind. */
    private static final Set<String> WHOLE = Set.of("QD", "KA", "D1", "87", "9H", "96", "FL", "QP", "KC", "KZ");

    private static final String NON_BILLABLE = "96";

    private static final Set<String> DEMAND_UNITS = Set.of("K1", "K2", "K4", "K5");

    /** A meter may have several loops. Loops without one are told apart by their rate class. */
    private record Key(
            UsageLevel level,
            @Nullable String meter,
            @Nullable String rateClass,
            String unit) {}

    private record Part(MeterRole role, @Nullable Period period, boolean received, int rank, BigDecimal value) {}

    private final Key key;
    private final Place place;
    private final List<Part> parts = new ArrayList<>();
    private BigDecimal nonBillable = BigDecimal.ZERO;
    private BigDecimal lossFactor = BigDecimal.ONE;
    private boolean incomplete;

    private ConsumptionTally(Key key, Place place) {
        this.key = key;
        this.place = place;
    }

    static List<Consumption> of(List<UsageLoop> loops) {
        Map<Key, ConsumptionTally> tallies = new LinkedHashMap<>();
        Set<UsageLevel> lacking = EnumSet.noneOf(UsageLevel.class);
        for (UsageLoop loop : loops) {
            String rateClass = loop.meter() == null ? loop.loop().ref("NH") : null;
            BigDecimal lossFactor = CommonElements.factor(loop.loop().segments(), "CO");
            boolean incomplete = loop.loop().all("QTY").stream().anyMatch(ConsumptionTally::inDoubt);
            List<Reading> readings = loop.level() == UsageLevel.INTERVALS ? loop.intervals() : loop.readings();
            if (incomplete && readings.isEmpty()) {
                lacking.add(loop.level());
            }
            for (Reading reading : readings) {
                ConsumptionTally tally = tallies.computeIfAbsent(
                        new Key(reading.level(), loop.meter(), rateClass, reading.uom()),
                        key -> new ConsumptionTally(key, reading.place()));
                tally.add(loop.role(), reading);
                tally.lossFactor = lossFactor.compareTo(BigDecimal.ONE) == 0 ? tally.lossFactor : lossFactor;
                tally.incomplete |= incomplete;
            }
        }
        tallies.values().forEach(tally -> tally.incomplete |= lacking.contains(tally.key.level));
        return tallies.values().stream().map(ConsumptionTally::consumption).toList();
    }

    private static boolean inDoubt(Segment qty) {
        return !WHOLE.contains(qty.qualifier())
                || qty.get(2).equals(Segment.NO_VALUE)
                || qty.get(4).equals(Segment.NO_VALUE);
    }

    /** The account's figure in each unit, with its sign, from the highest level that states the unit. */
    static List<Figure> totals(List<Consumption> consumption) {
        Map<String, UsageLevel> highest = new HashMap<>();
        consumption.forEach(used -> highest.merge(used.uom(), used.level(), ObjectUtils::min));
        Map<String, BigDecimal> totals = new LinkedHashMap<>();
        for (Consumption used : consumption) {
            if (used.level() == highest.get(used.uom()) && used.level() != UsageLevel.OTHER) {
                totals.merge(used.uom(), used.contribution(), combining(used.uom()));
            }
        }
        return totals.entrySet().stream()
                .map(total -> new Figure(total.getKey(), total.getValue()))
                .toList();
    }

    /** Demand is a peak, so its meters, registers and periods come to the greatest of them. */
    private static BinaryOperator<BigDecimal> combining(String unit) {
        return DEMAND_UNITS.contains(unit) ? BigDecimal::max : BigDecimal::add;
    }

    private void add(MeterRole role, Reading reading) {
        int rank = Quantity.rank(reading.register());
        parts.add(new Part(role, reading.period(), reading.received(), rank, reading.quantity()));
        Segment stated = reading.place().segment();
        if (stated != null && stated.qualifier().equals(NON_BILLABLE)) {
            nonBillable = nonBillable.add(reading.quantity());
        }
    }

    /** One meter's loops may differ in role: a subtractive one beside an additive one is the meter's generation. */
    private Consumption consumption() {
        MeterRole role =
                parts.stream().map(Part::role).min(Comparator.naturalOrder()).orElseThrow();
        List<Part> counted = parts.stream()
                .filter(part -> part.role == role || part.role != MeterRole.IGNORED)
                .toList();
        BigDecimal delivered = sum(counted.stream().filter(part -> !part.received && part.role == role));
        BigDecimal received = sum(counted.stream().filter(part -> part.received || part.role != role))
                .abs();
        return new Consumption(
                key.level, key.meter, role, key.unit, delivered, received, nonBillable, lossFactor, incomplete, place);
    }

    private BigDecimal sum(Stream<Part> oneDirection) {
        List<Part> parts = oneDirection.toList();
        Map<@Nullable Period, Integer> highest = new HashMap<>();
        parts.forEach(part -> highest.merge(part.period, part.rank, Math::max));
        return parts.stream()
                .filter(part -> part.rank == highest.getOrDefault(part.period, 0))
                .map(part -> part.received ? part.value.abs() : part.value)
                .reduce(combining(key.unit))
                .orElse(BigDecimal.ZERO);
    }
}

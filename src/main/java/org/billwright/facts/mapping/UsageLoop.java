package org.billwright.facts.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.facts.MeterRole;
import org.billwright.facts.Reading;
import org.billwright.facts.StatedPeriod;
import org.billwright.facts.UsageLevel;
import org.billwright.x12.Loop;
import org.jspecify.annotations.Nullable;

/** One PTD loop of an 867. A loop of intervals has no readings, since those are read when they are asked for. */
record UsageLoop(
        Loop loop,
        UsageLevel level,
        @Nullable String meter,
        MeterRole role,
        List<StatedPeriod> periods,
        List<Reading> readings) {
    static List<UsageLoop> all(Loop body) {
        List<Loop> loops =
                body.children().stream().filter(loop -> loop.id().equals("PTD")).toList();
        // Beside BQ loops, BO is the summary, and a PM loop only repeats a meter's usage as dial readings.
        boolean detailInBq =
                loops.stream().anyMatch(loop -> loop.head().qualifier().equals("BQ") && !hasIntervals(loop));
        return loops.stream().map(loop -> of(loop, detailInBq)).toList();
    }

    private static UsageLoop of(Loop loop, boolean detailInBq) {
        String meter = loop.ref("MG");
        UsageLevel level = hasIntervals(loop)
                ? UsageLevel.INTERVALS
                : switch (loop.head().qualifier()) {
                    case "BB" -> UsageLevel.BILLED;
                    case "SU" -> UsageLevel.SUMMARY;
                    case "BO" -> meter == null || detailInBq ? UsageLevel.SUMMARY : UsageLevel.METER;
                    case "BQ" -> UsageLevel.METER;
                    case "PM" -> detailInBq ? UsageLevel.OTHER : UsageLevel.METER;
                    case "BC" -> UsageLevel.UNMETERED;
                    default -> UsageLevel.OTHER;
                };
        MeterRole role = switch (loop.segment("REF", "JH").get(2)) {
            case "S" -> MeterRole.SUBTRACTIVE;
            case "I" -> MeterRole.IGNORED;
            default -> MeterRole.ADDITIVE;
        };
        List<StatedPeriod> periods = new ArrayList<>();
        List<Reading> readings = new ArrayList<>();
        StatedPeriod ofLoop = DateSegments.period(loop.own());
        if (ofLoop != null) {
            periods.add(ofLoop);
        }
        List<Loop> quantities = level == UsageLevel.INTERVALS ? List.of() : loop.loops("QTY");
        Set<String> measured = measuredUnits(quantities);
        for (Loop quantity : quantities) {
            StatedPeriod period = DateSegments.period(quantity.segments());
            if (period != null) {
                periods.add(period);
            } else {
                period = ofLoop;
            }
            for (Quantity stated : Quantity.in(quantity)) {
                readings.add(new Reading(
                        stated.billed() && measured.contains(stated.unit()) ? UsageLevel.BILLED : level,
                        meter,
                        period == null ? null : period.period(),
                        stated.unit(),
                        stated.value(),
                        stated.register(),
                        stated.received(),
                        stated.place()));
            }
        }
        return new UsageLoop(loop, level, meter, role, periods, readings);
    }

    /** Of a loop of intervals, each one's quantities. QTY*FL with no time heads them, and may state their total. */
    List<Reading> intervals() {
        return loop.children().stream()
                .filter(interval ->
                        hasIntervals(interval) || !interval.head().qualifier().equals("FL"))
                .flatMap(interval -> Quantity.in(interval).stream())
                .map(stated -> new Reading(
                        level, meter, null, stated.unit(), stated.value(), null, stated.received(), stated.place()))
                .toList();
    }

    /** A billed figure stands apart only where the loop has a measured one too. */
    private static Set<String> measuredUnits(List<Loop> quantities) {
        return quantities.stream()
                .flatMap(quantity -> Quantity.in(quantity).stream())
                .filter(stated -> !stated.billed())
                .map(Quantity::unit)
                .collect(Collectors.toSet());
    }

    private static boolean hasIntervals(Loop loop) {
        return loop.first("DTM", "582") != null;
    }
}

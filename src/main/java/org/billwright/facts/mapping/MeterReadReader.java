package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.facts.MeterRead;
import org.billwright.facts.Place;
import org.billwright.facts.Units;
import org.billwright.facts.UsageLevel;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;

/** Reads the dial readings of an 867: MEA05 and MEA06 beside a quantity of energy. */
final class MeterReadReader {
    /** MEA02 of the factors for transformer losses, heat content and pressure. */
    private static final List<String> FACTORS = List.of("CO", "CF", "PU");

    private static final int MAX_DIALS = 20;

    private MeterReadReader() {}

    static List<MeterRead> read(List<UsageLoop> loops) {
        List<MeterRead> reads = new ArrayList<>(0);
        for (UsageLoop loop : loops) {
            for (Loop quantity : loop.level() == UsageLevel.INTERVALS
                    ? List.<Loop>of()
                    : loop.loop().loops("QTY")) {
                quantity.all("MEA").forEach(mea -> read(mea, quantity, loop).ifPresent(reads::add));
            }
        }
        return reads;
    }

    private static Optional<MeterRead> read(Segment mea, Loop quantity, UsageLoop meter) {
        BigDecimal stated = mea.decimal(3);
        BigDecimal begin = mea.decimal(5);
        BigDecimal end = mea.decimal(6);
        String unit = mea.component(4, 1);
        if (!mea.get(2).equals("PRQ") || stated == null || begin == null || end == null || !Units.isEnergy(unit)) {
            return Optional.empty();
        }
        Loop loop = meter.loop();
        BigDecimal multiplier =
                measure("MU", quantity, loop).orElse(loop.segment("REF", "4P").decimal(2));
        BigDecimal factor = FACTORS.stream()
                .flatMap(kind -> measure(kind, quantity, loop).stream())
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        BigDecimal dials = loop.segment("REF", "IX").decimal(2);
        return Optional.of(new MeterRead(
                meter.meter(),
                unit,
                stated,
                begin,
                end,
                multiplier,
                factor,
                dials == null || dials.intValue() < 1 || dials.intValue() > MAX_DIALS ? null : dials.intValue(),
                Place.of(mea, 3)));
    }

    /** The quantity's own, or else any that its meter's loop has. */
    private static Optional<BigDecimal> measure(String kind, Loop quantity, Loop meter) {
        return Stream.of(quantity, meter)
                .flatMap(loop -> loop.all("MEA").stream())
                .filter(mea -> mea.get(2).equals(kind))
                .flatMap(mea -> Stream.ofNullable(mea.decimal(3)))
                .findFirst();
    }
}

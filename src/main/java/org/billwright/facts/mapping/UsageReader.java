package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.facts.Commodity;
import org.billwright.facts.Consumption;
import org.billwright.facts.Figure;
import org.billwright.facts.IntervalSeries;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.MeterRole;
import org.billwright.facts.Period;
import org.billwright.facts.Purpose;
import org.billwright.facts.Reading;
import org.billwright.facts.Role;
import org.billwright.facts.StatedPeriod;
import org.billwright.facts.Usage;
import org.billwright.facts.UsageLevel;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Reads an 867. */
final class UsageReader {
    private UsageReader() {}

    static Usage read(Loop body, TransactionHeading heading) {
        Segment bpt = body.segment("BPT");
        List<UsageLoop> loops = UsageLoop.all(body);
        List<StatedPeriod> periods =
                loops.stream().flatMap(loop -> loop.periods().stream()).toList();
        List<Reading> readings =
                loops.stream().flatMap(loop -> loop.readings().stream()).toList();
        List<Consumption> consumption = ConsumptionTally.of(loops);
        List<IntervalSeries> intervals = loops.stream()
                .flatMap(loop -> IntervalReader.read(loop).stream())
                .toList();
        BigDecimal share = share(body);
        Item item = heading.item(kind(bpt, body, loops), purpose(bpt), Role.UTILITY)
                .identified(bpt.text(2), bpt.date(3))
                .accountIn(body)
                .commodity(commodity(loops, consumption))
                .period(DateSegments.span(periods) == null ? null : period(loops, periods))
                .terms(CommonElements.terms(body))
                .refersTo(bpt.text(9), null)
                .meters(meters(loops))
                .measured(
                        quantities(readings, consumption),
                        AccountTotals.of(consumption, share),
                        DateSegments.deadline(body.segment("DTM", "649")))
                .finalBill(bpt.get(7).equals("F"))
                .build();
        return new Usage(
                item,
                heading.parties(),
                share,
                DateSegments.distinct(periods),
                readings,
                consumption,
                intervals,
                MeterReadReader.read(loops));
    }

    /** The guide writes half as .5; a figure above 1 can only be a percentage. */
    private static BigDecimal share(Loop body) {
        BigDecimal share = CommonElements.factor(body.own(), "NP");
        return share.compareTo(BigDecimal.ONE) > 0 ? share.movePointLeft(2) : share;
    }

    private static Kind kind(Segment bpt, Loop body, List<UsageLoop> loops) {
        if (bpt.get(1).equals("52") || bpt.get(4).equals("41")) {
            return Kind.HISTORICAL_USAGE;
        }
        if (body.first("PTD", "BK") != null && loops.stream().allMatch(loop -> loop.level() == UsageLevel.OTHER)) {
            return Kind.INTERIM_NOTICE;
        }
        boolean intervals =
                bpt.get(4).equals("C1") || loops.stream().anyMatch(loop -> loop.level() == UsageLevel.INTERVALS);
        return intervals ? Kind.INTERVAL_USAGE : Kind.MONTHLY_USAGE;
    }

    private static Purpose purpose(Segment bpt) {
        return switch (bpt.get(1)) {
            case "00", "52" -> Purpose.ORIGINAL;
            case "01" -> Purpose.CANCEL;
            default -> Purpose.OTHER;
        };
    }

    /** PTD05 where there is one; otherwise the unit tells. */
    private static @Nullable Commodity commodity(List<UsageLoop> loops, List<Consumption> consumption) {
        Stream<String> stated = loops.stream().map(loop -> loop.loop().head().get(5));
        Stream<String> units = consumption.stream().map(Consumption::uom);
        return Stream.concat(stated.map(CommonElements::commodity), units.map(CommonElements::commodityOfUnit))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** An invoice repeats the dates of the summary, or failing that of the billed totals, so they are the transaction's. */
    private static @Nullable Period period(List<UsageLoop> loops, List<StatedPeriod> all) {
        for (UsageLevel level : List.of(UsageLevel.SUMMARY, UsageLevel.BILLED)) {
            List<StatedPeriod> stated = loops.stream()
                    .filter(loop -> loop.level() == level)
                    .flatMap(loop -> loop.periods().stream())
                    .toList();
            if (!stated.isEmpty()) {
                return DateSegments.span(stated);
            }
        }
        return DateSegments.span(all);
    }

    private static List<String> meters(List<UsageLoop> loops) {
        return loops.stream()
                .map(loop -> loop.level() == UsageLevel.UNMETERED ? Item.UNMETERED : loop.meter())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Every figure that an invoice might bill: the totals, each reading, meter and level, and metered plus unmetered. */
    private static List<Figure> quantities(List<Reading> readings, List<Consumption> consumption) {
        Set<Figure> figures = new LinkedHashSet<>(ConsumptionTally.totals(consumption));
        readings.forEach(reading ->
                figures.add(new Figure(reading.uom(), reading.quantity().abs())));
        consumption.forEach(
                used -> figures.add(new Figure(used.uom(), used.net().abs())));
        for (UsageLevel level : List.of(UsageLevel.SUMMARY, UsageLevel.METER, UsageLevel.UNMETERED)) {
            addSums(figures, consumption, EnumSet.of(level));
        }
        for (UsageLevel metered : List.of(UsageLevel.SUMMARY, UsageLevel.METER, UsageLevel.INTERVALS)) {
            if (consumption.stream().anyMatch(used -> used.level() == metered)) {
                addSums(figures, consumption, EnumSet.of(metered, UsageLevel.UNMETERED));
                break;
            }
        }
        return List.copyOf(figures);
    }

    private static void addSums(Set<Figure> figures, List<Consumption> consumption, Set<UsageLevel> levels) {
        Map<String, BigDecimal> sums = new LinkedHashMap<>();
        for (Consumption used : consumption) {
            if (levels.contains(used.level()) && used.role() == MeterRole.ADDITIVE) {
                sums.merge(used.uom(), used.net(), BigDecimal::add);
            }
        }
        sums.forEach((unit, sum) -> figures.add(new Figure(unit, sum.abs())));
    }
}

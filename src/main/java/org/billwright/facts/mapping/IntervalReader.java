package org.billwright.facts.mapping;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.billwright.facts.IntervalSeries;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Period;
import org.billwright.facts.Place;
import org.billwright.facts.UsageLevel;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Reads one loop of intervals, and counts those that are missing or repeated. */
final class IntervalReader {
    private static final Pattern METER_TYPE = Pattern.compile("\\w\\w(\\d{3})");
    private static final LocalTime MIDNIGHT_AS_SENT = LocalTime.of(23, 59);
    private static final ZoneOffset STANDARD = ZoneOffset.ofHours(-5);
    private static final ZoneOffset DAYLIGHT = ZoneOffset.ofHours(-4);

    private record Stamp(Instant end, Quantity quantity, Segment dtm) {}

    private IntervalReader() {}

    static List<IntervalSeries> read(UsageLoop loop) {
        if (loop.level() != UsageLevel.INTERVALS) {
            return List.of();
        }
        Map<String, List<Stamp>> byUnit = new LinkedHashMap<>();
        for (Loop interval : loop.loop().children()) {
            Segment dtm = interval.segment("DTM", "582");
            for (Quantity quantity : Quantity.in(interval)) {
                List<Stamp> stamps = byUnit.computeIfAbsent(quantity.unit(), unit -> new ArrayList<>());
                Instant end = end(dtm, quantity, stamps.isEmpty() ? null : stamps.get(stamps.size() - 1));
                if (end != null) {
                    stamps.add(new Stamp(end, quantity, dtm));
                }
            }
        }
        List<IntervalSeries> series = new ArrayList<>();
        byUnit.forEach((unit, stamps) -> {
            if (!stamps.isEmpty()) {
                series.add(series(loop, unit, stamps));
            }
        });
        return series;
    }

    /** ES and ED tell apart the two passes of the autumn's repeated hour. Without them, the order does. */
    private static @Nullable Instant end(Segment dtm, Quantity quantity, @Nullable Stamp previous) {
        LocalDate day = dtm.date(2);
        LocalTime time = dtm.time(3);
        if (day == null || time == null) {
            return null;
        }
        LocalDateTime local = time.isBefore(MIDNIGHT_AS_SENT)
                ? day.atTime(time)
                : day.plusDays(1).atStartOfDay();
        if (DateSegments.universal(dtm)) {
            return local.toInstant(ZoneOffset.UTC);
        }
        if (dtm.get(4).equals("ES") || dtm.get(4).equals("ED")) {
            return local.toInstant(dtm.get(4).equals("ES") ? STANDARD : DAYLIGHT);
        }
        ZonedDateTime first = local.atZone(MarketTime.ZONE);
        boolean passed = previous != null
                && (first.toInstant().isBefore(previous.end)
                        || (first.toInstant().equals(previous.end)
                                && previous.quantity.received() == quantity.received()));
        return (passed ? first.withLaterOffsetAtOverlap() : first).toInstant();
    }

    private static IntervalSeries series(UsageLoop loop, String unit, List<Stamp> stamps) {
        // A net meter may report both directions for one interval, which is no repeat.
        stamps.sort(Comparator.comparing(Stamp::end).thenComparing(stamp -> stamp.quantity.received()));
        int minutes = minutes(loop, stamps);
        Period period = loop.periods().isEmpty() ? null : loop.periods().get(0).period();
        Stamp first = stamps.get(0);
        Stamp last = stamps.get(stamps.size() - 1);
        // A meter is read at some hour of the first and last days, so only the days between must be whole.
        long missing = period == null
                ? 0
                : Math.max(0, between(MarketTime.startOf(period.start().plusDays(1)), first.end) / minutes - 1);
        Stamp irregular = missing > 0 ? first : null;
        int repeated = 0;
        for (int i = 1; i < stamps.size(); i++) {
            Stamp before = stamps.get(i - 1);
            Stamp stamp = stamps.get(i);
            long step = between(before.end, stamp.end);
            missing += Math.max(0, step / minutes - 1);
            repeated += step == 0 && before.quantity.received() == stamp.quantity.received() ? 1 : 0;
            irregular = irregular == null && missing + repeated > 0 ? stamp : irregular;
        }
        missing += period == null ? 0 : Math.max(0, between(last.end, MarketTime.startOf(period.end())) / minutes);
        List<IntervalSeries.Interval> readings = stamps.stream()
                .map(stamp -> new IntervalSeries.Interval(
                        stamp.end,
                        stamp.quantity.received() ? stamp.quantity.value().abs().negate() : stamp.quantity.value()))
                .toList();
        Stamp shown = Objects.requireNonNullElse(irregular, last);
        return new IntervalSeries(
                loop.meter(), unit, minutes, readings, missing, repeated, Place.of(shown.dtm, 3), shown.end);
    }

    /** From the meter type, such as KH015; otherwise the shortest step between two readings. */
    private static int minutes(UsageLoop loop, List<Stamp> sorted) {
        Matcher type = METER_TYPE.matcher(Objects.toString(loop.loop().ref("MT"), ""));
        if (type.matches() && Integer.parseInt(type.group(1)) > 0) {
            return Integer.parseInt(type.group(1));
        }
        return (int) IntStream.range(1, sorted.size())
                .mapToLong(i -> Math.min(between(sorted.get(i - 1).end, sorted.get(i).end), Integer.MAX_VALUE))
                .filter(step -> step > 0)
                .min()
                .orElse(60);
    }

    private static long between(Instant from, Instant to) {
        return (to.getEpochSecond() - from.getEpochSecond()) / 60;
    }
}

package org.billwright.certification.generator.model;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.billwright.certification.generator.sets.TransactionBody;
import org.billwright.facts.MarketTime;

/** One interval of a meter's usage. */
public record IntervalReading(ZonedDateTime start, BigDecimal used) {
    /** As a meter type states the length. */
    public static final String MINUTES = "060";

    /** A shop's day, from midnight on. */
    private static final List<Integer> LOAD = List.of(
            40, 38, 37, 37, 42, 55, 72, 88, 96, 100, 104, 108, 110, 109, 106, 102, 97, 90, 78, 66, 57, 50, 45, 42);

    /** Every hour of the period, 23 or 25 to a day when the clocks change. They add up to the reading exactly. */
    public static List<IntervalReading> of(MeterReading reading) {
        ZonedDateTime end = reading.period().end().plusDays(1).atStartOfDay(MarketTime.ZONE);
        List<ZonedDateTime> starts = Stream.iterate(
                        reading.period().start().atStartOfDay(MarketTime.ZONE), end::isAfter, hour -> hour.plusHours(1))
                .toList();
        long whole = starts.stream().mapToLong(IntervalReading::load).sum();
        List<IntervalReading> hours = new ArrayList<>();
        long loadSoFar = 0;
        long hundredthsSoFar = 0;
        for (ZonedDateTime start : starts) {
            loadSoFar += load(start);
            long hundredths = reading.used() * 100 * loadSoFar / whole - hundredthsSoFar;
            hundredthsSoFar += hundredths;
            hours.add(new IntervalReading(start, BigDecimal.valueOf(hundredths, 2)));
        }
        return hours;
    }

    /** An interval is dated by its end, and midnight is written 2359. */
    public TransactionBody stamp() {
        ZonedDateTime end = start.plusHours(1);
        String time = end.getHour() == 0 ? "2359" : String.format(Locale.ROOT, "%02d00", end.getHour());
        boolean daylight = MarketTime.ZONE.getRules().isDaylightSavings(end.toInstant());
        return new TransactionBody().add("DTM*582*?*?*?", start.toLocalDate(), time, daylight ? "ED" : "ES");
    }

    private static long load(ZonedDateTime start) {
        int usual = LOAD.get(start.getDayOfWeek() == DayOfWeek.SUNDAY ? 0 : start.getHour());
        return usual + start.getDayOfYear() * (start.getHour() + 3L) % 7;
    }
}

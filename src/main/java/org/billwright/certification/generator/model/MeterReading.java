package org.billwright.certification.generator.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.billwright.facts.Commodity;
import org.billwright.facts.Period;

/** What one meter, or one unmetered service, used in a period. The dial is its reading when the period began. */
public record MeterReading(Meter meter, Period period, long dial, long used) {
    /** Percent of mild weather's usage, from January on. */
    private static final List<Integer> COOLING = List.of(112, 104, 96, 88, 92, 114, 138, 132, 106, 90, 95, 109);

    private static final List<Integer> HEATING = List.of(205, 185, 148, 92, 52, 34, 30, 29, 36, 68, 124, 178);
    private static final int ESTIMATE_PERCENT = 85;
    private static final int ON_PEAK_PERCENT = 38;
    private static final double LOAD_FACTOR = 0.42;

    /** An estimate falls short of the truth, which gives a later frame something to correct. */
    static MeterReading of(
            GeneratedCustomer customer, Meter meter, Period period, LocalDate serviceStart, boolean estimated) {
        long used = use(customer, meter, serviceStart, period.end().plusDays(1))
                - use(customer, meter, serviceStart, period.start());
        return new MeterReading(
                meter,
                period,
                10_000L + meter.monthly() * 3L + use(customer, meter, serviceStart, period.start()),
                estimated ? used * ESTIMATE_PERCENT / 100 : used);
    }

    public static long total(List<MeterReading> readings) {
        return readings.stream().mapToLong(MeterReading::used).sum();
    }

    public static BigDecimal totalDemand(List<MeterReading> readings) {
        return readings.stream().map(MeterReading::demand).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String meterNumber() {
        return Objects.requireNonNull(meter.number());
    }

    public long onPeak() {
        return used * ON_PEAK_PERCENT / 100;
    }

    /** In kilowatts. */
    public BigDecimal demand() {
        return BigDecimal.valueOf(used / (24.0 * (period.days() + 1) * LOAD_FACTOR))
                .setScale(1, RoundingMode.HALF_UP);
    }

    /** Counted from one fixed day, so that periods add up and dials run on. It is negative before that day. */
    private static long use(GeneratedCustomer customer, Meter meter, LocalDate since, LocalDate until) {
        List<Integer> season = customer.commodity() == Commodity.GAS ? HEATING : COOLING;
        boolean past = until.isBefore(since);
        long percentDays = (past ? until.datesUntil(since) : since.datesUntil(until))
                .mapToLong(day -> meter.metered() ? season.get(day.getMonthValue() - 1) : 100)
                .sum();
        return (past ? -1 : 1) * percentDays * meter.monthly() / (100 * 30);
    }
}

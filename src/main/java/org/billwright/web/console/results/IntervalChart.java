package org.billwright.web.console.results;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.billwright.facts.IntervalSeries;
import org.billwright.facts.IntervalSeries.Interval;
import org.billwright.facts.MarketTime;
import org.billwright.output.Formats;
import org.billwright.web.console.ui.Chart;

/**
 * A meter's intervals over time, so that a gap in the readings is a gap in the chart.
 *
 * @param each how many intervals one column stands for; it shows the largest of them
 */
record IntervalChart(Chart chart, long each) {

    private static final int MAX_COLUMNS = 800;
    private static final int MAX_LABELS = 6;
    private static final double FINEST_STEP = 0.01;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMM d", Locale.US);

    /** For a series with at least one reading. */
    static IntervalChart of(IntervalSeries series) {
        long length = Math.max(1, series.minutes()) * 60L;
        long start = series.readings().stream()
                        .mapToLong(reading -> reading.end().getEpochSecond())
                        .min()
                        .orElseThrow()
                - length;
        long span = series.readings().stream()
                        .mapToLong(reading -> reading.end().getEpochSecond())
                        .max()
                        .orElseThrow()
                - start;
        long each = (span / length + MAX_COLUMNS - 1) / MAX_COLUMNS;
        Map<Long, Interval> largest = new TreeMap<>();
        for (Interval reading : series.readings()) {
            largest.merge(
                    (reading.end().getEpochSecond() - start - 1) / (each * length),
                    reading,
                    (one, other) ->
                            other.quantity().abs().compareTo(one.quantity().abs()) > 0 ? other : one);
        }
        double width = (double) (each * length) / span;
        List<Chart.Column> columns = largest.entrySet().stream()
                .map(column -> new Chart.Column(
                        column.getKey() * width,
                        Math.min(1, (column.getKey() + 1) * width),
                        column.getValue().quantity().doubleValue(),
                        Formats.number(column.getValue().quantity()) + " to "
                                + Formats.time(column.getValue().end()),
                        null))
                .toList();
        return new IntervalChart(new Chart(columns, days(start, span), FINEST_STEP), each);
    }

    private static List<Chart.Label> days(long start, long span) {
        LocalDate first = MarketTime.dateOf(Instant.ofEpochSecond(start));
        long days = ChronoUnit.DAYS.between(first, MarketTime.dateOf(Instant.ofEpochSecond(start + span))) + 1;
        return first.datesUntil(
                        first.plusDays(days), java.time.Period.ofDays((int) ((days + MAX_LABELS - 1) / MAX_LABELS)))
                .map(day -> new Chart.Label(
                        Math.max(0, (double) (MarketTime.startOf(day).getEpochSecond() - start) / span),
                        DAY.format(day)))
                .toList();
    }
}

package org.billwright.web.console.ui;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Columns on a scale that takes in zero. Lengths across are percentages, so the chart fits any width. */
public final class Chart {

    /** Its sides are shares of the width, from 0 to 1. */
    public record Column(
            double from,
            double to,
            double value,
            String title,
            @Nullable ConsoleUrl link) {}

    /** Text under the chart, at a share of its width. */
    public record Label(double at, String text) {}

    static final int HEIGHT = 170;
    private static final int MAX_STEPS = 4;

    private final List<Column> columns;
    private final List<Label> labels;
    private final BigDecimal step;
    private final int lowestStep;
    private final int highestStep;

    /** The scale has no step finer than the least, which for counts is 1. */
    public Chart(List<Column> columns, List<Label> labels, double minStep) {
        this.columns = columns;
        this.labels = labels;
        double low =
                Math.min(0, columns.stream().mapToDouble(Column::value).min().orElse(0));
        double high =
                Math.max(0, columns.stream().mapToDouble(Column::value).max().orElse(0));
        this.step = roundStep(Math.max(minStep, (high - low) / MAX_STEPS));
        this.lowestStep = (int) Math.floor(low / step.doubleValue());
        this.highestStep = Math.max(lowestStep + 1, (int) Math.ceil(high / step.doubleValue()));
    }

    List<Column> columns() {
        return columns;
    }

    List<Label> labels() {
        return labels;
    }

    List<BigDecimal> scale() {
        return IntStream.rangeClosed(lowestStep, highestStep)
                .mapToObj(steps -> step.multiply(BigDecimal.valueOf(steps)))
                .toList();
    }

    long y(double value) {
        return Math.round(HEIGHT * (highestStep - value / step.doubleValue()) / (highestStep - lowestStep));
    }

    /** What is not zero is never too small to see. */
    long height(Column column) {
        return column.value == 0 ? 0 : Math.max(1, Math.abs(y(column.value) - y(0)));
    }

    long top(Column column) {
        return column.value > 0 ? y(0) - height(column) : y(0);
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.3f%%", share * 100);
    }

    /** The first of 1, 2, 5, 10, 20... that is large enough. */
    private static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        return IntStream.of(1, 2, 5, 10)
                .mapToObj(digit ->
                        BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros())
                .filter(round -> round.doubleValue() >= least)
                .findFirst()
                .orElseThrow();
    }
}

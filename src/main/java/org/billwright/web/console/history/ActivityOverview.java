package org.billwright.web.console.history;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.billwright.app.EvaluationService.ActivityReport;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.Activity;
import org.billwright.output.Formats;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.console.ui.Chart;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.Section;
import org.jspecify.annotations.Nullable;

/** The figures of a range of days, both ends included. Each leads to the transactions behind it. */
record ActivityOverview(
        List<UtilityProfile> utilities, @Nullable String utility, boolean test, ActivityReport report) {

    record Partner(String supplier, long transactions, long rejected) {}

    static final int MAX_ROWS = 8;

    private static final int MAX_COLUMNS = 92;
    private static final int MAX_LABELS = 6;
    private static final double GAP = 0.14;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMM d", Locale.US);

    long total() {
        return sum(report.dailyCounts(), tally -> true);
    }

    long count(Verdict verdict) {
        return sum(report.dailyCounts(), tally -> tally.verdict() == verdict);
    }

    /** Its share of all, and the dollars that it stopped. */
    String note(Verdict verdict) {
        BigDecimal dollars = switch (verdict) {
            case REJECTED -> report.rejectedDollars();
            case HELD -> report.heldDollars();
            case ACCEPTED, PARTIAL, UNCHECKED -> BigDecimal.ZERO;
        };
        return share(count(verdict), total()) + (dollars.signum() == 0 ? "" : " · " + Formats.money(dollars));
    }

    ConsoleUrl exceptionTotals() {
        return ConsoleUrl.to("/exceptions/totals").with("utility", utility).with("test", test ? true : null);
    }

    /** Those with the most rejects first. */
    List<Partner> partners() {
        return report.dailyCounts().stream()
                .filter(tally -> tally.supplier() != null)
                .collect(Collectors.groupingBy(
                        tally -> requireNonNull(tally.supplier()), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(own -> new Partner(
                        own.getKey(),
                        sum(own.getValue(), tally -> true),
                        sum(own.getValue(), tally -> tally.verdict() == Verdict.REJECTED)))
                .sorted(Comparator.comparingLong(Partner::rejected)
                        .thenComparingLong(Partner::transactions)
                        .reversed())
                .limit(MAX_ROWS)
                .toList();
    }

    long daysInColumn() {
        return (days() + MAX_COLUMNS - 1) / MAX_COLUMNS;
    }

    Chart rejects() {
        long each = daysInColumn();
        int count = (int) ((days() + each - 1) / each);
        List<Chart.Column> columns = new ArrayList<>();
        List<Chart.Label> labels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            LocalDate first = report.from().plusDays(i * each);
            LocalDate last = i == count - 1 ? report.to() : first.plusDays(each - 1);
            long rejected = sum(
                    report.dailyCounts(),
                    tally -> tally.verdict() == Verdict.REJECTED
                            && !tally.day().isBefore(first)
                            && !tally.day().isAfter(last));
            if (rejected > 0) {
                String title = Formats.number(rejected) + " rejected, "
                        + (first.equals(last)
                                ? Formats.date(first)
                                : Formats.date(first) + " to " + Formats.date(last));
                columns.add(new Chart.Column(
                        (i + GAP) / count,
                        (i + 1 - GAP) / count,
                        rejected,
                        title,
                        search().with("verdict", Verdict.REJECTED)
                                .with("from", first)
                                .with("to", last)));
            }
            if (i % ((count + MAX_LABELS - 1) / MAX_LABELS) == 0) {
                labels.add(new Chart.Label((i + 0.5) / count, days() > 366 ? Formats.date(first) : DAY.format(first)));
            }
        }
        return new Chart(columns, labels, 1);
    }

    ConsoleUrl search() {
        return Section.HISTORY
                .link()
                .with("utility", utility)
                .with("test", test)
                .with("from", report.from())
                .with("to", report.to());
    }

    static String share(long part, long whole) {
        return String.format(Locale.US, "%.1f%%", 100.0 * part / whole);
    }

    private long days() {
        return ChronoUnit.DAYS.between(report.from(), report.to()) + 1;
    }

    private static long sum(List<Activity.DailyCount> tallies, Predicate<Activity.DailyCount> counted) {
        return tallies.stream()
                .filter(counted)
                .mapToLong(Activity.DailyCount::transactions)
                .sum();
    }
}

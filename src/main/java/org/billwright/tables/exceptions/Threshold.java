package org.billwright.tables.exceptions;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.facts.Labelled;
import org.billwright.facts.MarketTime;
import org.billwright.facts.PaymentMethod;
import org.billwright.tables.Provenance;
import org.billwright.tables.RowRef;
import org.billwright.tables.Scope;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.BusinessCalendar;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.ScopeChecks;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/** When an open item becomes an exception. One under the minimum, or older than {@code dropAfter} days, is none. */
public record Threshold(
        ExceptionKind kind,
        @Nullable Variant variant,
        Scope scope,
        @Nullable PaymentMethod paymentMethod,
        boolean reported,
        int days,
        Counted counted,
        BigDecimal minimum,
        @Nullable Integer dropAfter,
        RowRef ref) {
    public enum Counted implements Labelled {
        CALENDAR,
        BUSINESS
    }

    /** A way for an exception to arise that may have a row of its own. */
    public enum Variant implements Labelled {
        /** Usage is missing although later usage has come, or since it was cancelled. */
        GAP
    }

    /** The row for one case of an exception, or for an account that is paid otherwise than the utility usually pays. */
    public record Alternative(
            @Nullable Variant variant, @Nullable PaymentMethod paymentMethod, Threshold threshold) {}

    private static final int MAX_DAYS = 3650;
    private static final Column<ExceptionKind> KIND = Column.choice(
                    "exception", ExceptionKind.class, "What has been left open.")
            .required();
    private static final Column<Variant> CASE = Column.choice(
                    "case",
                    Variant.class,
                    "For usage-missing: gap is usage that later usage has passed over, or that was cancelled. Blank means any.")
            .omittable();
    private static final Column<PaymentMethod> METHOD = Column.choice(
            "payment_method", PaymentMethod.class, "The row is for accounts that are paid this way. Blank means any.");
    private static final Column<Boolean> REPORT = Column.yesNo(
                    "report", "No leaves this exception out of every report.")
            .required();
    private static final Column<Integer> DAYS = Column.integer(
                    "days", "How long it may stay open. For bill-window-closing, how long before the close to warn.")
            .required();
    private static final Column<Counted> COUNTED = Column.choice(
                    "counted", Counted.class, "Business days skip weekends and the holidays table.")
            .required();
    private static final Column<BigDecimal> MINIMUM =
            Column.decimal("minimum", "In dollars. Smaller amounts are left out; blank leaves out none.");
    private static final Column<Integer> DROP_AFTER =
            Column.integer("drop_after", "In calendar days. Older items are left out; blank keeps them for ever.");

    /** A table of the first release has no row for these, and then the shipped rows count. */
    private static final Set<String> LATER_KINDS =
            EnumSet.range(ExceptionKind.USAGE_MISSING, ExceptionKind.VERDICT_DISPUTED).stream()
                    .map(ExceptionKind::label)
                    .collect(Collectors.toUnmodifiableSet());

    public static final Table<Threshold> TABLE = new Table<>(
                    "exceptions",
                    "When something that is still open appears among the exceptions. A utility's row wins over a market's, and then a row with a case or a payment method over one without.",
                    List.of(
                            KIND,
                            CASE,
                            Scope.MARKET,
                            Scope.UTILITY,
                            METHOD,
                            REPORT,
                            DAYS,
                            COUNTED,
                            MINIMUM,
                            DROP_AFTER,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    Threshold::of)
            .keyedBy(KIND, CASE, Scope.MARKET, Scope.UTILITY, METHOD)
            .checkedBy(ScopeChecks.oneWinnerFor(KIND, CASE, METHOD))
            .checkedBy((rows, tables) -> ScopeChecks.rowForEvery("exceptions", KIND, LATER_KINDS)
                    .problems(
                            rows.stream()
                                    .filter(row -> row.find(METHOD) == null && row.find(CASE) == null)
                                    .toList(),
                            tables));

    /** The winning row for each kind of exception. */
    public static List<Threshold> of(UtilityProfile utility, Tables tables) {
        return winners(utility, tables, null, utility.paymentMethod());
    }

    /** For each case and each payment method, the winning rows that are not those of {@link #of}. */
    public static List<Alternative> alternatives(UtilityProfile utility, Tables tables) {
        List<Threshold> usual = of(utility, tables);
        List<Alternative> alternatives = new ArrayList<>();
        for (Variant variant : Arrays.asList(null, Variant.GAP)) {
            for (PaymentMethod method :
                    Arrays.asList(null, PaymentMethod.PAY_AS_YOU_GET_PAID, PaymentMethod.PURCHASE_RECEIVABLES)) {
                winners(utility, tables, variant, method).stream()
                        .filter(row ->
                                !usual.contains(row) && (variant == null || row.kind == ExceptionKind.USAGE_MISSING))
                        .forEach(row -> alternatives.add(new Alternative(variant, method, row)));
            }
        }
        return alternatives;
    }

    private static List<Threshold> winners(
            UtilityProfile utility, Tables tables, @Nullable Variant variant, @Nullable PaymentMethod method) {
        Map<ExceptionKind, Threshold> winners = new EnumMap<>(ExceptionKind.class);
        tables.rowsOrShipped(TABLE, Threshold::kind).stream()
                .filter(row -> row.scope.covers(utility))
                .filter(row -> (row.variant == null || row.variant == variant)
                        && (row.paymentMethod == null || row.paymentMethod == method))
                .sorted(Comparator.comparingInt((Threshold row) -> row.scope.specificity())
                        .thenComparing(row -> row.variant != null)
                        .thenComparing(row -> row.paymentMethod != null))
                .forEach(row -> winners.put(row.kind, row));
        return List.copyOf(winners.values());
    }

    /** The end of the last of this row's days, counted from that moment. With no days it is the moment itself. */
    public Instant deadline(Instant start, BusinessCalendar calendar) {
        if (days == 0) {
            return start;
        }
        return counted == Counted.BUSINESS
                ? calendar.deadline(start, days)
                : MarketTime.endOf(MarketTime.dateOf(start).plusDays(days));
    }

    private static Threshold of(Row row) {
        BigDecimal minimum = Objects.requireNonNullElse(row.find(MINIMUM), BigDecimal.ZERO);
        if (minimum.signum() < 0) {
            throw row.invalid(MINIMUM, "A minimum cannot be negative. Leave it blank to list every amount.");
        }
        int days = row.get(DAYS);
        if (days < 0 || days > MAX_DAYS) {
            throw row.invalid(DAYS, "Write a number of days from 0 to " + MAX_DAYS + ".");
        }
        Integer dropAfter = row.find(DROP_AFTER);
        if (dropAfter != null && dropAfter <= days) {
            throw row.invalid(
                    DROP_AFTER,
                    "An item would be dropped before it was ever listed. Write more than " + days
                            + ", or leave it blank.");
        }
        if (row.find(CASE) != null && row.get(KIND) != ExceptionKind.USAGE_MISSING) {
            throw row.invalid(CASE, "Only usage-missing has a case. Clear the cell.");
        }
        return new Threshold(
                row.get(KIND),
                row.find(CASE),
                Scope.of(row),
                row.find(METHOD),
                row.get(REPORT),
                days,
                row.get(COUNTED),
                minimum,
                dropAfter,
                row.ref());
    }
}

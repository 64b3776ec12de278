package org.billwright.tables.exceptions;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final int MAX_DAYS = 3650;
    private static final Column<ExceptionKind> KIND = Column.choice(
                    "exception", ExceptionKind.class, "What has been left open.")
            .required();
    private static final Column<PaymentMethod> METHOD = Column.choice(
            "payment_method", PaymentMethod.class, "The row is for utilities that pay this way. Blank means any.");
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

    public static final Table<Threshold> TABLE = new Table<>(
                    "exceptions",
                    "When something that is still open appears among the exceptions. A utility's row wins over a market's, and then a row with a payment method over one without.",
                    List.of(
                            KIND,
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
            .keyedBy(KIND, Scope.MARKET, Scope.UTILITY, METHOD)
            .checkedBy(ScopeChecks.oneWinnerFor(KIND, METHOD))
            .checkedBy((rows, tables) -> ScopeChecks.rowForEvery("exceptions", KIND)
                    .problems(
                            rows.stream()
                                    .filter(row -> row.find(METHOD) == null)
                                    .toList(),
                            tables));

    /** The winning row for each kind of exception. */
    public static List<Threshold> of(UtilityProfile utility, Tables tables) {
        Map<ExceptionKind, Threshold> winners = new EnumMap<>(ExceptionKind.class);
        tables.rows(TABLE).stream()
                .filter(row -> row.scope.covers(utility))
                .filter(row -> row.paymentMethod == null || row.paymentMethod == utility.paymentMethod())
                .sorted(Comparator.comparingInt((Threshold row) -> row.scope.specificity())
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
        return new Threshold(
                row.get(KIND),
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

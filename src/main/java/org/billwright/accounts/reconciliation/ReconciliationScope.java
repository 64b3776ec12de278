package org.billwright.accounts.reconciliation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.billwright.facts.BillwrightException;
import org.jspecify.annotations.Nullable;

/**
 * What to reconcile. Both days are included, and null asks nothing.
 *
 * @param test whether to look at test traffic rather than production
 * @param supplier its DUNS
 */
public record ReconciliationScope(
        LocalDate from,
        LocalDate to,
        @Nullable String utility,
        @Nullable String supplier,
        boolean test) {
    private static final int MAX_YEARS = 200;

    public ReconciliationScope {
        if (to.isBefore(from)) {
            throw BillwrightException.invalid(
                    "The last day, " + to + ", is before the first, " + from + ". Swap them.");
        }
        if (to.getYear() - from.getYear() > MAX_YEARS) {
            throw BillwrightException.invalid(
                    "From " + from + " to " + to + " is more than " + MAX_YEARS + " years. Check the dates.");
        }
    }

    /** Its days in this month, between these two parties. */
    public ReconciliationScope of(MonthClose close) {
        return new ReconciliationScope(
                ObjectUtils.max(from, close.month().atDay(1)),
                lastDayIn(close.month()),
                close.utility(),
                close.supplier(),
                test);
    }

    List<YearMonth> months() {
        return Stream.iterate(
                        YearMonth.from(from), month -> !month.isAfter(YearMonth.from(to)), month -> month.plusMonths(1))
                .toList();
    }

    LocalDate lastDayIn(YearMonth month) {
        return ObjectUtils.min(to, month.atEndOfMonth());
    }
}

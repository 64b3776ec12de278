package org.billwright.accounts.reconciliation;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.billwright.facts.Entry;
import org.billwright.facts.MarketTime;
import org.billwright.facts.StandingBasis;
import org.billwright.ledger.history.History;
import org.billwright.rules.review.FigureAmount;
import org.billwright.rules.review.MonthFigure;
import org.billwright.rules.review.ReconciliationWanted;
import org.billwright.rules.review.StatementWanted;
import org.jspecify.annotations.Nullable;

/**
 * What one supplier's books at one account add to each month's figures. A month's are the difference between the books at its
 * end and at its start, so a month that was closed does not change when an invoice is later rejected or put in.
 */
final class AccountFigures {
    private record Key(long entryId, MonthFigure figure) {}

    private final Function<List<Object>, List<FigureAmount>> rules;
    private final History history;
    private final List<Entry> entries;
    /** All of them, where no entry has changed what an earlier one adds. One decision then serves for every month. */
    private final @Nullable List<FigureAmount> unchanging;

    /** @param entries as they stand at the end of the last day that will be asked about */
    AccountFigures(Function<List<Object>, List<FigureAmount>> rules, History history, List<Entry> entries) {
        this.rules = rules;
        this.history = history;
        this.entries = entries;
        boolean changes = entries.stream()
                .anyMatch(entry -> entry.item().purpose().takesBack()
                        || entry.basis().authority() != StandingBasis.Authority.RULES);
        this.unchanging = changes ? null : decide(entries);
    }

    /** All that the books held at the end of this day. */
    List<FigureAmount> until(LocalDate day) {
        Instant end = MarketTime.endOf(day);
        return unchanging != null
                ? unchanging.stream()
                        .filter(amount -> !amount.entry().receivedAt().isAfter(end))
                        .toList()
                : decide(entries.stream()
                        .filter(entry -> !entry.receivedAt().isAfter(end))
                        .map(entry -> history.asOf(entry, end))
                        .toList());
    }

    /** Whether the books can have changed in this month. */
    boolean mayChangeIn(YearMonth month) {
        return entries.stream()
                .anyMatch(entry -> !month.isBefore(monthOf(entry.receivedAt()))
                        && !month.isAfter(monthOf(entry.basis().since())));
    }

    /** What was added from the one state to the other. An invoice that has dropped out counts as cancelled. */
    static List<FigureAmount> difference(List<FigureAmount> before, List<FigureAmount> after) {
        Map<Key, FigureAmount> sums = new LinkedHashMap<>();
        after.forEach(amount -> add(sums, amount));
        for (FigureAmount earlier : before) {
            boolean dropped = earlier.figure() == MonthFigure.BILLED
                    && !sums.containsKey(new Key(earlier.entry().id(), MonthFigure.BILLED));
            add(
                    sums,
                    dropped
                            ? new FigureAmount(earlier.entry(), MonthFigure.CANCELLED, earlier.amount())
                            : new FigureAmount(
                                    earlier.entry(),
                                    earlier.figure(),
                                    earlier.amount().negate()));
        }
        return sums.values().stream().filter(sum -> sum.amount().signum() != 0).toList();
    }

    static BigDecimal balance(List<FigureAmount> amounts) {
        return amounts.stream()
                .map(amount -> amount.figure().toward(amount.amount()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private List<FigureAmount> decide(List<Entry> standing) {
        List<Object> facts = new ArrayList<>(standing);
        facts.addAll(List.of(new StatementWanted(), new ReconciliationWanted()));
        return standing.isEmpty() ? List.of() : rules.apply(facts);
    }

    private static void add(Map<Key, FigureAmount> sums, FigureAmount amount) {
        sums.merge(
                new Key(amount.entry().id(), amount.figure()),
                amount,
                (one, other) ->
                        new FigureAmount(one.entry(), one.figure(), one.amount().add(other.amount())));
    }

    private static YearMonth monthOf(Instant moment) {
        return YearMonth.from(MarketTime.dateOf(moment));
    }
}

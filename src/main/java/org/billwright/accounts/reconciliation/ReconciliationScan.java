package org.billwright.accounts.reconciliation;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.billwright.facts.Entry;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.ledger.accounts.PartnerTraffic;
import org.billwright.rules.RuleSet;
import org.billwright.rules.review.FigureAmount;
import org.billwright.rules.review.MonthFigure;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** One pass over the accounts, which adds their figures up by utility, supplier and month. */
final class ReconciliationScan {
    private static final Comparator<PartnerTraffic.Pair> PAIRS = Comparator.comparing(
                    (PartnerTraffic.Pair pair) -> pair.partition().utility())
            .thenComparing(pair -> Objects.toString(pair.supplier(), ""));

    /** What a pair's accounts have come to so far. */
    private static final class Sums {
        BigDecimal opening = BigDecimal.ZERO;
        final Map<YearMonth, Map<MonthFigure, BigDecimal>> months = new HashMap<>();
    }

    private final LedgerSnapshot snapshot;
    private final RuleSet ruleSet;
    private final Utilities utilities;
    private final ReconciliationScope scope;
    private final List<YearMonth> months;
    private final @Nullable FigureItemCollector items;
    private final Map<PartnerTraffic.Pair, Sums> sums = new TreeMap<>(PAIRS);
    private final Set<String> notes = new TreeSet<>();

    /** @param items null if only the figures are wanted */
    ReconciliationScan(
            LedgerSnapshot snapshot,
            RuleSet ruleSet,
            Utilities utilities,
            ReconciliationScope scope,
            @Nullable FigureItemCollector items) {
        this.snapshot = snapshot;
        this.ruleSet = ruleSet;
        this.utilities = utilities;
        this.scope = scope;
        this.months = scope.months();
        this.items = items;
    }

    Reconciliation run() {
        snapshot.partnerTraffic().reviews().keySet().stream()
                .filter(this::inScope)
                .forEach(pair -> {
                    if (utilities.find(pair.partition().utility()).isPresent()) {
                        sums.put(pair, new Sums());
                    } else {
                        notes.add("The ledger has transactions of "
                                + pair.partition().utility()
                                + ", which is not in the utilities table. They are left out.");
                    }
                });
        for (LedgerPartition partition : sums.keySet().stream()
                .map(PartnerTraffic.Pair::partition)
                .distinct()
                .toList()) {
            snapshot.accounts(
                    partition,
                    (number, account) -> account.entries().stream()
                            .map(entry -> new PartnerTraffic.Pair(
                                    partition, entry.item().supplier()))
                            .distinct()
                            .forEach(pair -> add(pair, number, account.entriesOf(pair.supplier()))));
            snapshot.masterAccountLines(
                    partition,
                    line -> add(new PartnerTraffic.Pair(partition, line.item().supplier()), null, List.of(line)));
        }
        List<MonthClose> closes = new ArrayList<>();
        sums.forEach((pair, own) -> {
            BigDecimal balance = own.opening;
            for (YearMonth month : months) {
                MonthClose close = MonthClose.of(pair, month, balance, own.months.getOrDefault(month, Map.of()));
                closes.add(close);
                balance = close.closing();
            }
        });
        return new Reconciliation(scope.from(), scope.to(), ruleSet.version(), closes, List.copyOf(notes));
    }

    private boolean inScope(PartnerTraffic.Pair pair) {
        return pair.isOf(scope.test(), scope.utility(), scope.supplier());
    }

    private void add(PartnerTraffic.Pair pair, @Nullable String account, List<Entry> entries) {
        Sums own = sums.get(pair);
        if (own == null) {
            return;
        }
        UtilityProfile utility = utilities.byId(pair.partition().utility());
        AccountFigures figures = new AccountFigures(
                facts -> ruleSet.review().decide(utility, facts, FigureAmount.class), snapshot.history(), entries);
        List<FigureAmount> before = figures.until(scope.from().minusDays(1));
        own.opening = own.opening.add(AccountFigures.balance(before));
        if (items != null) {
            items.addBalance(pair, months.get(0), MonthFigure.OPENING, account, AccountFigures.balance(before));
        }
        for (YearMonth month : months) {
            if (figures.mayChangeIn(month)) {
                List<FigureAmount> after = figures.until(scope.lastDayIn(month));
                for (FigureAmount amount : AccountFigures.difference(before, after)) {
                    own.months
                            .computeIfAbsent(month, first -> new EnumMap<>(MonthFigure.class))
                            .merge(amount.figure(), amount.amount(), BigDecimal::add);
                    if (items != null) {
                        items.add(pair, month, amount);
                    }
                }
                before = after;
            }
            if (items != null) {
                items.addBalance(pair, month, MonthFigure.CLOSING, account, AccountFigures.balance(before));
            }
        }
    }
}

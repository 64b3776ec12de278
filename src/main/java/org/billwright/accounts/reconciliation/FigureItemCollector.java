package org.billwright.accounts.reconciliation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.billwright.accounts.statement.EntryDescriptions;
import org.billwright.facts.Entry;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Money;
import org.billwright.ledger.accounts.FigureItem;
import org.billwright.ledger.accounts.FigureItemStore;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.ledger.accounts.PartnerTraffic;
import org.billwright.ledger.history.Source;
import org.billwright.rules.review.FigureAmount;
import org.billwright.rules.review.MonthFigure;
import org.jspecify.annotations.Nullable;

/** Gathers the items behind a reconciliation's figures into their store, holding only a batch at a time. */
final class FigureItemCollector {
    private static final int BATCH = 1024;

    private record Waiting(PartnerTraffic.Pair pair, YearMonth month, FigureAmount amount) {}

    private final LedgerSnapshot snapshot;
    private final FigureItemStore store;
    private final List<Waiting> movements = new ArrayList<>();
    private final List<FigureItem> items = new ArrayList<>();

    FigureItemCollector(LedgerSnapshot snapshot, FigureItemStore store) {
        this.snapshot = snapshot;
        this.store = store;
    }

    void add(PartnerTraffic.Pair pair, YearMonth month, FigureAmount amount) {
        movements.add(new Waiting(pair, month, amount));
        flushIfFull();
    }

    void addBalance(
            PartnerTraffic.Pair pair,
            YearMonth month,
            MonthFigure figure,
            @Nullable String account,
            BigDecimal balance) {
        if (balance.signum() != 0) {
            items.add(new FigureItem(
                    pair.partition().utility(),
                    pair.supplier(),
                    month.toString(),
                    figure,
                    account,
                    null,
                    null,
                    "Balance of the account",
                    Money.cents(balance),
                    null));
            flushIfFull();
        }
    }

    void flush() {
        Map<Long, Source> sources = snapshot.sources(
                movements.stream().map(each -> each.amount.entry().id()).toList());
        for (Waiting each : movements) {
            Entry entry = each.amount.entry();
            LocalDate sent = MarketTime.dateOf(entry.receivedAt());
            String description = EntryDescriptions.of(entry)
                    + (YearMonth.from(sent).equals(each.month)
                            ? ""
                            : ". It was rejected, accepted or taken back in this month");
            items.add(new FigureItem(
                    each.pair.partition().utility(),
                    each.pair.supplier(),
                    each.month.toString(),
                    each.amount.figure(),
                    entry.item().account(),
                    sent,
                    entry.item().reference(),
                    description,
                    Money.cents(each.amount.amount()),
                    sources.get(entry.id())));
        }
        store.add(items);
        movements.clear();
        items.clear();
    }

    private void flushIfFull() {
        if (movements.size() + items.size() >= BATCH) {
            flush();
        }
    }
}

package org.billwright.accounts.reconciliation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.billwright.ledger.accounts.FigureItem;
import org.billwright.ledger.accounts.FigureItemStore;
import org.billwright.rules.review.MonthFigure;
import org.jspecify.annotations.Nullable;

/** A reconciliation with the items behind its figures, which are on disk until it is closed. */
public record ItemizedReconciliation(Reconciliation reconciliation, FigureItemStore store) implements AutoCloseable {

    public List<FigureItem> page(@Nullable MonthFigure figure, int offset, int limit) {
        List<FigureItem> items = new ArrayList<>();
        store.read(figure, offset, limit, items::add);
        return items;
    }

    public void forEach(@Nullable MonthFigure figure, Consumer<FigureItem> each) {
        store.read(figure, 0, Long.MAX_VALUE, each);
    }

    @Override
    public void close() {
        store.close();
    }
}

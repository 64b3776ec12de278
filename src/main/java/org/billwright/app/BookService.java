package org.billwright.app;

import java.util.function.Supplier;
import org.billwright.accounts.reconciliation.ItemizedReconciliation;
import org.billwright.accounts.reconciliation.Reconciler;
import org.billwright.accounts.reconciliation.Reconciliation;
import org.billwright.accounts.reconciliation.ReconciliationScope;
import org.billwright.evaluation.BookRebuilder;
import org.billwright.ledger.Ledger;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;

/** The books as a whole: their reconciliation, and their rebuilding. */
public final class BookService {
    private final Ledger ledger;
    private final Supplier<RuleSet> inForce;
    private final BookRebuilder rebuilder;

    BookService(Ledger ledger, Supplier<RuleSet> inForce) {
        this.ledger = ledger;
        this.inForce = inForce;
        this.rebuilder = new BookRebuilder(ledger, inForce);
    }

    public Reconciliation reconcile(ReconciliationScope scope, Overrides overrides) {
        return new Reconciler(ledger, inForce.get(), overrides).reconcile(scope);
    }

    /** The caller closes it. */
    public ItemizedReconciliation itemize(ReconciliationScope scope, Overrides overrides) {
        return new Reconciler(ledger, inForce.get(), overrides).itemize(scope);
    }

    public BookRebuilder.RebuiltBooks rebuild(BookRebuilder.Progress progress) {
        return rebuilder.rebuild(progress);
    }

    void finishRebuild(BookRebuilder.Progress progress) {
        if (ledger.persistent()) {
            rebuilder.finish(progress);
        }
    }
}

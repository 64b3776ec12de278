package org.billwright.accounts.reconciliation;

import org.billwright.facts.MarketTime;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.accounts.FigureItemStore;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.jspecify.annotations.Nullable;

/** Reconciles a ledger's books. Each call is one pass over the accounts. */
public record Reconciler(Ledger ledger, RuleSet ruleSet, Overrides overrides) {

    public Reconciliation reconcile(ReconciliationScope scope) {
        return ledger.snapshot(MarketTime.endOf(scope.to()), snapshot -> scan(snapshot, scope, null));
    }

    /** The caller closes it. */
    public ItemizedReconciliation itemize(ReconciliationScope scope) {
        FigureItemStore store = new FigureItemStore();
        try {
            return ledger.snapshot(MarketTime.endOf(scope.to()), snapshot -> {
                FigureItemCollector items = new FigureItemCollector(snapshot, store);
                Reconciliation reconciliation = scan(snapshot, scope, items);
                items.flush();
                return new ItemizedReconciliation(reconciliation, store);
            });
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private Reconciliation scan(
            LedgerSnapshot snapshot, ReconciliationScope asked, @Nullable FigureItemCollector items) {
        PartyLookup parties = new PartyLookup(ruleSet.tables(), overrides);
        ReconciliationScope scope = new ReconciliationScope(
                asked.from(),
                asked.to(),
                asked.utility() == null
                        ? null
                        : parties.utilities().byId(asked.utility()).id(),
                asked.supplier() == null ? null : parties.supplierKey(asked.supplier()),
                asked.test());
        return new ReconciliationScan(snapshot, ruleSet, parties.utilities(), scope, items).run();
    }
}

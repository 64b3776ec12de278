package org.billwright.evaluation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Parties;
import org.billwright.facts.Purpose;
import org.billwright.facts.Transaction;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.LockScope;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.read.X12Reader;
import org.jspecify.annotations.Nullable;

/** Reads a file ahead of its judging, to learn which parts of history it will need. See {@link FactCollector} for what is read. */
record LockPlanner(EvaluationContext context, LockScope scope) {

    static LockScope of(EvaluationContext context, Path file, String sha256) {
        LockPlanner planner = new LockPlanner(context, LockScope.ofContent(sha256));
        try (X12Reader reader = X12Reader.open(file)) {
            while (!planner.scope.isEverything() && reader.hasNext()) {
                planner.add(reader.next());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return planner.scope;
    }

    private void add(X12Event event) {
        if (event instanceof X12Event.InterchangeStart start) {
            scope.addRoute(
                    start.interchange().sender().id(),
                    start.interchange().receiver().id());
        } else if (event instanceof X12Event.GroupStart start) {
            scope.addRoute(start.group().sender(), start.group().receiver());
        } else if (event instanceof X12Event.InterchangeRejected) {
            // Only the ledger knows whose transactions the rejected interchange holds.
            scope.addEverything();
        } else if (event instanceof TransactionSet set) {
            TransactionReader.read(set, context.parties()).ifPresent(transaction -> add(set.group(), transaction));
        }
    }

    private void add(@Nullable FunctionalGroup group, Transaction transaction) {
        Item item = transaction.item();
        Parties parties = transaction.parties();
        if (transaction instanceof Acknowledgment && item.purpose() == Purpose.REFUSAL) {
            // Only the ledger knows whose transactions the refused group holds.
            scope.addEverything();
        } else if (group == null && parties.utility() != null && parties.supplier() != null) {
            scope.addRoute(parties.utility(), parties.supplier());
        } else if (group == null) {
            scope.addEverything();
        }
        UtilityProfile utility = context.utilityOf(transaction);
        if (utility != null) {
            scope.addSupplier(
                    new LedgerPartition(
                            utility.id(), group != null && group.interchange().test()),
                    item.supplier());
            if (seenByOtherSuppliers(transaction)) {
                scope.addOtherSuppliers();
            }
        }
    }

    /** Suppliers share an account's service and its numbers, which an 824 may take back, and entries that name none. */
    private static boolean seenByOtherSuppliers(Transaction transaction) {
        Item item = transaction.item();
        return transaction instanceof AccountAction
                || item.kind() == Kind.APPLICATION_ADVICE
                || (item.supplier() == null && !(transaction instanceof Acknowledgment))
                || item.previousAccount() != null
                || transaction.lines().stream().anyMatch(line -> line.item().previousAccount() != null);
    }
}

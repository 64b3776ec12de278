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
import org.billwright.ledger.Book;
import org.billwright.ledger.Claim;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.Group;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Reader;
import org.jspecify.annotations.Nullable;

/** Reads a file ahead of its judging, to learn which parts of history it will need. See {@link Dossier} for what is read. */
final class Claims {
    private final Bench bench;
    private final Claim claim;

    private Claims(Bench bench, Claim claim) {
        this.bench = bench;
        this.claim = claim;
    }

    static Claim of(Bench bench, Path file, String sha256) {
        Claims claims = new Claims(bench, Claim.ofContent(sha256));
        try (X12Reader reader = X12Reader.open(file)) {
            while (!claims.claim.isEverything() && reader.hasNext()) {
                claims.add(reader.next());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return claims.claim;
    }

    private void add(X12Event event) {
        if (event instanceof X12Event.InterchangeStart start) {
            claim.addRoute(
                    start.interchange().sender().id(),
                    start.interchange().receiver().id());
        } else if (event instanceof X12Event.GroupStart start) {
            claim.addRoute(start.group().sender(), start.group().receiver());
        } else if (event instanceof X12Event.InterchangeRejected) {
            // Only the ledger knows whose transactions the rejected interchange holds.
            claim.addEverything();
        } else if (event instanceof TransactionSet set) {
            TransactionReader.read(set, bench.directory()).ifPresent(transaction -> add(set.group(), transaction));
        }
    }

    private void add(@Nullable Group group, Transaction transaction) {
        Item item = transaction.item();
        Parties parties = transaction.parties();
        if (transaction instanceof Acknowledgment && item.purpose() == Purpose.REFUSAL) {
            // Only the ledger knows whose transactions the refused group holds.
            claim.addEverything();
        } else if (group == null && parties.utility() != null && parties.supplier() != null) {
            claim.addRoute(parties.utility(), parties.supplier());
        } else if (group == null) {
            claim.addEverything();
        }
        UtilityProfile utility = bench.utilityOf(transaction);
        if (utility != null) {
            claim.addSupplier(
                    new Book(utility.id(), group != null && group.interchange().test()), item.supplier());
            if (seenByOtherSuppliers(transaction)) {
                claim.addOtherSuppliers();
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

package org.billwright.evaluation;

import java.util.List;
import java.util.function.Supplier;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Standing;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.books.BookWriter;
import org.billwright.ledger.books.RebuildCursor;
import org.billwright.ledger.books.RecordedFiles;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.history.EntryTable;
import org.billwright.ledger.history.History;
import org.billwright.replies.OwnParty;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.x12.TransactionSet;

/**
 * Derives the books again from the recorded transactions. It commits as it goes, so files can be recorded meanwhile, any number
 * of processes can share the work, and one that is killed loses only its last part.
 */
public final class BookRebuilder {
    private static final int TRANSACTIONS_IN_A_COMMIT = 1000;

    /** Hears after each commit how much of the work is done, from 0 to 100. */
    public interface Progress {
        Progress NONE = percent -> {};

        void reached(int percent);
    }

    /** How many transactions were judged, and how often an entry came to stand otherwise than it did. */
    public record RebuiltBooks(long transactions, long changed) {}

    /** What one commit has done. */
    private record Part(int transactions, long changed, boolean last) {}

    private final Ledger ledger;
    private final Supplier<RuleSet> inForce;

    public BookRebuilder(Ledger ledger, Supplier<RuleSet> inForce) {
        this.ledger = ledger;
        this.inForce = inForce;
    }

    public RebuiltBooks rebuild(Progress progress) {
        ledger.database().write(sql -> {
            RebuildCursor.store(sql, RebuildCursor.START);
            return true;
        });
        return finish(progress);
    }

    /** Goes on with a rebuild that was begun, as an upgrade of the ledger begins one. Without one it does nothing. */
    public RebuiltBooks finish(Progress progress) {
        RebuildCursor begun = ledger.database().read(RebuildCursor::in).orElse(null);
        if (begun == null) {
            return new RebuiltBooks(0, 0);
        }
        RuleSet ruleSet = inForce.get();
        long transactions = ledger.database().read(RebuildCursor::transactions);
        long work = Math.max(1, 2 * transactions);
        long left = ledger.database().read(begun::transactionsLeft)
                + (begun.step() == RebuildCursor.Step.READING ? transactions : 0);
        long changed = 0;
        for (Part part = new Part(0, 0, false); !part.last; changed += part.changed) {
            left -= part.transactions;
            progress.reached((int) Math.min(99, 100 * (work - left) / work));
            part = ledger.writeBooks(books -> nextPart(ruleSet, books));
        }
        progress.reached(100);
        return new RebuiltBooks(transactions, changed);
    }

    private static Part nextPart(RuleSet ruleSet, BookWriter books) {
        JdbcSession sql = books.history().top().sql();
        RebuildCursor cursor = RebuildCursor.in(sql).orElse(null);
        if (cursor == null) {
            return new Part(0, 0, true);
        }
        boolean reading = cursor.step() == RebuildCursor.Step.READING;
        List<Long> ids = cursor.next(sql, TRANSACTIONS_IN_A_COMMIT);
        if (ids.isEmpty()) {
            RebuildCursor.store(sql, reading ? new RebuildCursor(RebuildCursor.Step.JUDGING, 0) : null);
            return new Part(0, 0, !reading);
        }
        List<Entry> transactions =
                ids.stream().flatMap(id -> books.history().entry(id).stream()).toList();
        RebuildCursor.store(sql, new RebuildCursor(cursor.step(), ids.get(ids.size() - 1)));
        if (reading) {
            readAgain(transactions, ruleSet, books.history());
            return new Part(ids.size(), 0, false);
        }
        BookUpdater updater = new BookUpdater(ruleSet, books);
        transactions.forEach(updater::add);
        return new Part(ids.size(), updater.run(), false);
    }

    private static void readAgain(List<Entry> transactions, RuleSet ruleSet, History history) {
        JdbcSession sql = history.top().sql();
        RecordedFiles files = new RecordedFiles(sql);
        PartyLookup parties = new PartyLookup(ruleSet.tables(), Overrides.NONE);
        for (Entry whole : transactions) {
            TransactionSet set = files.transaction(whole);
            TransactionReader.read(set, parties).ifPresent(read -> {
                boolean replied = new OwnParty(files.settings(RowIds.evaluationOf(whole.id()))
                                .options()
                                .ownDuns())
                        .repliesAsReceiver(set, read);
                List<Entry> entries = read.lines().isEmpty() ? List.of(whole) : history.withLines(whole);
                for (Entry entry : entries) {
                    Item item = entry.item().whole()
                            ? read.item()
                            : read.lines().get(entry.item().line() - 1).item();
                    EntryTable.complete(
                            sql,
                            entry.id(),
                            item,
                            set.interchangeNumber(),
                            replied && entry.basis().recorded() == Standing.REJECTED);
                }
            });
        }
    }
}

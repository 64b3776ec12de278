package org.billwright.evaluation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.billwright.facts.Entry;
import org.billwright.facts.SendingKey;
import org.billwright.ledger.books.BookWriter;
import org.billwright.ledger.books.Dependents;
import org.billwright.rules.RuleSet;

/**
 * Brings the books up to date, within the commit that changes the ledger. Whatever came out of the order of sending is judged
 * again in that order, and so is whatever sees an entry that then stands otherwise. Files that come in order cost nothing here.
 */
public final class BookUpdater {
    /** Past this many transactions the queue is worked off, so that memory does not grow with the file. */
    private static final int MAX_QUEUED = 100_000;

    /** Transactions of one minute can each see the next in a ring, and might then overturn each other for ever. */
    private static final int MAX_REVISIONS = 8;

    private record Turn(SendingKey key, long transactionId) {}

    private final BookWriter books;
    private final Dependents dependents;
    private final TransactionReviser reviser;
    /** With the numbers of the lines to be judged, and 0 for the whole. */
    private final NavigableMap<Turn, BitSet> queue =
            new TreeMap<>(Comparator.comparing(Turn::key).thenComparingLong(Turn::transactionId));

    private final Map<Long, Integer> revisions = new HashMap<>();
    private long changed;

    public BookUpdater(RuleSet ruleSet, BookWriter books) {
        this.books = books;
        this.dependents = new Dependents(books.history());
        this.reviser = new TransactionReviser(ruleSet, books);
    }

    /** Judges this entry again. */
    public void add(Entry entry) {
        queue.computeIfAbsent(new Turn(entry.sendingKey(), entry.transactionId()), turn -> new BitSet())
                .set(entry.item().line());
    }

    /** Judges again what sees this entry, which has been added or taken away. */
    public void addDependentsOf(Entry entry) {
        dependents.of(entry, entry.receivedAt()).forEach(this::add);
        if (queue.size() > MAX_QUEUED) {
            run();
        }
    }

    /** Works off all that was added and all that was written to the books. Returns how often an entry has changed so far. */
    public long run() {
        followChanges();
        for (var next = queue.pollFirstEntry(); next != null; next = queue.pollFirstEntry()) {
            reviser.revise(next.getKey().transactionId, next.getValue());
            followChanges();
        }
        revisions.clear();
        return changed;
    }

    void afterFile(long seq, LongStream outOfOrder) {
        outOfOrder.forEach(id -> books.history().entry(id).ifPresent(entry -> {
            add(entry);
            addDependentsOf(entry);
        }));
        dependents.answersAwaiting(seq).forEach(this::add);
        dependents.ta1sNaming(seq).forEach(reviser::revise);
        run();
    }

    private void followChanges() {
        for (BookWriter.Change change : books.takeChanges()) {
            changed++;
            if (revisions.merge(change.entry().id(), 1, Integer::sum) <= MAX_REVISIONS) {
                dependents.of(change.entry(), change.since()).forEach(this::add);
            }
        }
    }
}

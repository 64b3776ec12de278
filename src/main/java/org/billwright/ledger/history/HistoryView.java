package org.billwright.ledger.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.EarlierCopy;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Standing;
import org.billwright.facts.StandingBasis;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.RowIds;
import org.jspecify.annotations.Nullable;

/** The history that one transaction is judged against: all that is loaded, or a part of that. */
public final class HistoryView {
    private final History history;
    private final UnaryOperator<List<Entry>> visible;
    private final long rostersBeforeSeq;

    private HistoryView(History history, UnaryOperator<List<Entry>> visible, long rostersBeforeSeq) {
        this.history = history;
        this.visible = visible;
        this.rostersBeforeSeq = rostersBeforeSeq;
    }

    public static HistoryView all(History history) {
        return new HistoryView(history, entries -> entries, Long.MAX_VALUE);
    }

    /**
     * All that is loaded, for the verdict on this item. Its sender was told that an earlier copy was rejected, and may well send it
     * again. So until a resend has been accepted, that copy stays rejected here, even if the books have put it in.
     */
    public static HistoryView forVerdictOn(History history, LedgerPartition partition, Item item) {
        List<Entry> copies = all(history).copiesOf(partition, item).stream()
                .map(EarlierCopy::entry)
                .toList();
        if (copies.isEmpty() || copies.stream().anyMatch(copy -> copy.disputed() && !copy.posted())) {
            return all(history);
        }
        Set<Long> ids = copies.stream().map(Entry::id).collect(Collectors.toSet());
        return new HistoryView(
                history,
                entries -> entries.stream()
                        .map(entry -> entry.disputed() && ids.contains(entry.transactionId())
                                ? entry.amended(Standing.REJECTED, StandingBasis.Authority.RULES, entry.receivedAt())
                                : entry)
                        .toList(),
                Long.MAX_VALUE);
    }

    /** What was sent before this transaction, as it stood then. A roster says nothing against what was loaded before it. */
    public static HistoryView sentBefore(History history, Entry transaction) {
        Viewpoint from = Viewpoint.of(transaction);
        return new HistoryView(
                history,
                entries -> entries.stream()
                        .filter(entry -> from.sees(Viewpoint.of(entry)))
                        .map(entry -> history.asAnsweredBefore(entry, transaction.receivedAt()))
                        .toList(),
                RowIds.evaluationOf(transaction.id()));
    }

    /** What was loaded before this transaction. */
    public static HistoryView loadedBefore(History history, Entry transaction) {
        return new HistoryView(
                history,
                entries -> entries.stream()
                        .filter(entry -> entry.id() < transaction.id())
                        .toList(),
                RowIds.evaluationOf(transaction.id()));
    }

    public History history() {
        return history;
    }

    /** The account under this number, the one that it says it had before, and any that the ledger knows it by. */
    public AccountHistory account(LedgerPartition partition, String account, @Nullable String previousAccount) {
        List<String> numbers = new ArrayList<>(List.of(account));
        addNew(numbers, previousAccount);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            List<Entry> own = visible.apply(history.withAccount(partition, numbers.get(i)));
            entries.addAll(own);
            for (Entry entry : own) {
                addNew(numbers, entry.posted() ? entry.item().previousAccount() : null);
            }
            for (Entry entry : visible.apply(history.withPreviousAccount(partition, numbers.get(i)))) {
                addNew(numbers, entry.posted() ? entry.item().account() : null);
            }
        }
        entries.sort(Comparator.comparingLong(Entry::id));
        return history.rosters().complete(partition, numbers, entries, rostersBeforeSeq);
    }

    /** The transactions, of any set and supplier, that have this id of their own. */
    public List<Entry> withReference(LedgerPartition partition, String reference) {
        return visible.apply(history.withReference(partition, reference));
    }

    /** The same supplier's transactions of the same set that have this one's id or content. */
    public List<EarlierCopy> copiesOf(LedgerPartition partition, Item item) {
        Set<Entry> found = new LinkedHashSet<>();
        if (item.reference() != null) {
            found.addAll(withReference(partition, item.reference()));
        }
        if (item.contentKey() != null) {
            found.addAll(visible.apply(history.withContent(partition, item.contentKey())));
        }
        return found.stream()
                .filter(entry -> entry.item().set().equals(item.set())
                        && Objects.equals(entry.item().supplier(), item.supplier()))
                .map(entry ->
                        new EarlierCopy(entry, entry.posted() ? openLines(entry).size() : 0))
                .toList();
    }

    public List<Entry> linesOf(Entry transaction) {
        return visible.apply(history.linesOf(transaction));
    }

    /** The lines of an 820 or 568 that are posted neither here nor by an earlier copy. */
    public List<Entry> openLines(Entry transaction) {
        return transaction.item().kind().linesStandAlone()
                ? linesOf(transaction).stream()
                        .filter(line -> !line.posted() && line.standing() != Standing.REPEATED)
                        .toList()
                : List.of();
    }

    private static void addNew(List<String> numbers, @Nullable String number) {
        if (number != null && !numbers.contains(number)) {
            numbers.add(number);
        }
    }
}

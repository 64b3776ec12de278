package org.billwright.ledger.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Standing;
import org.billwright.facts.StandingBasis;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/** What the ledger can say to the rules. A dry run reads its own entries on top of those of the ledger beneath it. */
public final class History {
    /** How many items to expect at a time: enough to spread a query's cost, and few enough to hold years of each. */
    public static final int BATCH_SIZE = 256;

    /** The lowest first. */
    private final List<HistoryLayer> layers;

    /** What a dry run has made of entries that it cannot write to. */
    private final Map<Long, List<Amendment>> dryRunAmendments;

    private final RosterHistory rosters;

    private final RowCache<Entry> byAccount = lookup("account", Item::account);
    private final RowCache<Entry> byPreviousAccount = lookup("previous_account", Item::previousAccount);
    private final RowCache<Entry> byReference = lookup("line = 0 and reference", Item::reference);
    private final RowCache<Entry> byContent = lookup("line = 0 and content_key", Item::contentKey);

    public History(List<HistoryLayer> layers) {
        this.layers = layers;
        this.dryRunAmendments =
                layers.size() == 1 ? new HashMap<>() : top().amendmentsBelow(RowIds.before(Ledger.FIRST_SCRATCH_SEQ));
        this.rosters = new RosterHistory(layers);
    }

    /** Fetches in a few queries what will be asked about these items. It changes no answer. */
    public void prefetch(LedgerPartition partition, List<Item> items) {
        List<Item> whole = items.stream().filter(Item::whole).toList();
        prefetchAccounts(partition, keys(items, Item::account));
        byContent.fetch(partition, keys(whole, Item::contentKey));
        List<String> references = keys(whole, Item::reference);
        references.addAll(keys(items, item -> item.kind() == Kind.APPLICATION_ADVICE ? item.refersTo() : null));
        byReference.fetch(partition, references);
    }

    /** All that is loaded. */
    public HistoryView all() {
        return HistoryView.all(this);
    }

    public AccountHistory account(LedgerPartition partition, String account, @Nullable String previousAccount) {
        return all().account(partition, account, previousAccount);
    }

    List<Entry> withAccount(LedgerPartition partition, String account) {
        return byAccount.get(partition, account);
    }

    List<Entry> withPreviousAccount(LedgerPartition partition, String account) {
        return byPreviousAccount.get(partition, account);
    }

    List<Entry> withContent(LedgerPartition partition, String contentKey) {
        return byContent.get(partition, contentKey);
    }

    RosterHistory rosters() {
        return rosters;
    }

    /** The transactions, of any set and supplier, that have this id of their own. */
    public List<Entry> withReference(LedgerPartition partition, String reference) {
        return byReference.get(partition, reference);
    }

    /** Empty if its file is void. */
    public Optional<Entry> entry(long id) {
        return entries("id = ?", id).stream().findFirst();
    }

    public LedgerPartition partitionOf(Entry entry) {
        return rows("select utility, test from entry where id = ?", LedgerPartition::read, entry.id())
                .findFirst()
                .orElseThrow();
    }

    /** The entry as it stood at this moment. */
    public Entry asOf(Entry entry, Instant moment) {
        return entry.basis().since().isAfter(moment)
                ? top().entry(entry.id(), word -> !word.madeAt().isAfter(moment))
                        .orElse(entry)
                : entry;
    }

    /** The entry as a transaction of this moment finds it. A reject of the same minute counts, and a payment does not. */
    Entry asAnsweredBefore(Entry entry, Instant moment) {
        if (entry.basis().authority() != StandingBasis.Authority.ANSWER
                || entry.basis().since().isBefore(moment)) {
            return entry;
        }
        return top().entry(
                        entry.id(),
                        word -> word.causeSeq() == 0
                                || word.madeAt().isBefore(moment)
                                || (word.madeAt().equals(moment)
                                        && !word.standing().posted()))
                .orElse(entry);
    }

    public List<Entry> linesOf(Entry transaction) {
        return entries(
                "id > ? and id <= (select id + lines from entry where id = ?)", transaction.id(), transaction.id());
    }

    /** The entry and then, if it is a whole transaction, its lines in order. */
    public List<Entry> withLines(Entry entry) {
        return entry.item().whole()
                ? Stream.concat(Stream.of(entry), linesOf(entry).stream().sorted(Comparator.comparingLong(Entry::id)))
                        .toList()
                : List.of(entry);
    }

    public EnvelopeHistory envelopes() {
        return new EnvelopeHistory(this);
    }

    public UnresolvedRejects unresolvedRejects() {
        return new UnresolvedRejects(this);
    }

    /** Whether the ledger has an evaluation with this id, voided or not. */
    public boolean knowsEvaluation(String id) {
        return layers.stream()
                .anyMatch(layer -> layer.sql().number("select count(*) from evaluation where id = ?", id) > 0);
    }

    /** The entry's transaction as a finding links to it. Empty for one of the file being evaluated. */
    public Optional<Finding.Evidence> evidence(Entry entry) {
        String query = "select v.id, e.ordinal from entry e, evaluation v where e.id = ? and v.seq = ?";
        long seq = RowIds.evaluationOf(entry.id());
        return rows(query, row -> new Finding.Evidence(row.text("id"), row.integer("ordinal")), entry.id(), seq)
                .findFirst();
    }

    public void prefetchAccounts(LedgerPartition partition, List<String> accounts) {
        byAccount.fetch(partition, accounts);
        byPreviousAccount.fetch(partition, accounts);
        rosters.prefetch(partition, accounts);
    }

    /** The entries that meet a condition on the table entry, each with its present standing. */
    public List<Entry> entries(String condition, @Nullable Object... values) {
        String query = EntryTable.SELECT + condition;
        if (layers.size() == 1) {
            return top().entries(query, values);
        }
        return layers.stream()
                .flatMap(layer -> layer.entries(query, values).stream())
                .map(entry -> Amendment.applyTo(entry, dryRunAmendments.getOrDefault(entry.id(), List.of())))
                .toList();
    }

    /** The query's rows from every layer, the lowest first. */
    <T> Stream<T> rows(String query, Function<RowReader, T> mapper, @Nullable Object... values) {
        return layers.stream().flatMap(layer -> layer.sql().query(query, mapper, values).stream());
    }

    public List<HistoryLayer> layers() {
        return layers;
    }

    /** Drops what is cached of an entry that has been added or changed. */
    public void invalidate(Item item) {
        byAccount.invalidate(item.account());
        byPreviousAccount.invalidate(item.previousAccount());
        byReference.invalidate(item.reference());
        byContent.invalidate(item.contentKey());
    }

    /** A dry run cannot write to the entries beneath it, and so keeps here what its answers do to them. */
    public void answered(Entry entry, Standing standing, long causeSeq, Instant at) {
        if (layers.size() > 1 && RowIds.evaluationOf(entry.id()) < Ledger.FIRST_SCRATCH_SEQ) {
            dryRunAmendments
                    .computeIfAbsent(entry.id(), id -> new ArrayList<>())
                    .add(new Amendment(entry.id(), standing, causeSeq, at));
        }
    }

    private RowCache<Entry> lookup(String column, Function<Item, @Nullable String> key) {
        String query = "utility = ? and test = ? and " + column;
        return new RowCache<>(
                (partition, keys) -> {
                    List<Object> values = new ArrayList<>(List.of(partition.utility(), partition.test()));
                    values.addAll(keys);
                    List<Entry> found = new ArrayList<>(entries(query + RowCache.inClause(keys), values.toArray()));
                    found.sort(Comparator.comparingLong(Entry::id));
                    return found;
                },
                entry -> key.apply(entry.item()));
    }

    private static List<String> keys(List<Item> items, Function<Item, @Nullable String> key) {
        return items.stream().map(key).filter(Objects::nonNull).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The layer that is written to. */
    public HistoryLayer top() {
        return layers.get(layers.size() - 1);
    }
}

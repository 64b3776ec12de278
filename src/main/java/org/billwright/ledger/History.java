package org.billwright.ledger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.EarlierCopy;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Standing;
import org.jspecify.annotations.Nullable;

/** What the ledger can say to the rules. A trial reads its own entries on top of those of the ledger beneath it. */
public final class History {
    /** How many items to expect at a time: enough to spread a query's cost, and few enough to hold years of each. */
    public static final int MOST_EXPECTED = 256;

    private static final String LINES =
            Entries.SELECT + "and id > ? and id <= (select id + lines from entry where id = ?)";

    /** The lowest first. */
    private final List<Layer> layers;

    /** What a trial has made of entries that it cannot write to. */
    private final Map<Long, Standing> amendedAbove;

    private final RosterHistory rosters;

    private final Lookup<Entry> byAccount = lookup("account", Item::account);
    private final Lookup<Entry> byPreviousAccount = lookup("previous_account", Item::previousAccount);
    private final Lookup<Entry> byReference = lookup("line = 0 and reference", Item::reference);
    private final Lookup<Entry> byContent = lookup("line = 0 and content_key", Item::contentKey);

    History(List<Layer> layers) {
        this.layers = layers;
        this.amendedAbove =
                layers.size() == 1 ? new HashMap<>() : top().amendmentsBelow(Ids.before(Ledger.FIRST_SCRATCH_SEQ));
        this.rosters = new RosterHistory(layers);
    }

    /** Fetches in a few queries what will be asked about these items. It changes no answer. */
    public void expect(Book book, List<Item> items) {
        List<Item> whole = items.stream().filter(Item::whole).toList();
        expectAccounts(book, keys(items, Item::account));
        byContent.fetch(book, keys(whole, Item::contentKey));
        List<String> references = keys(whole, Item::reference);
        references.addAll(keys(items, item -> item.kind() == Kind.APPLICATION_ADVICE ? item.refersTo() : null));
        byReference.fetch(book, references);
    }

    /** The account under this number, the one that it says it had before, and any that the ledger knows it by. */
    public AccountHistory account(Book book, String account, @Nullable String previousAccount) {
        List<String> numbers = new ArrayList<>(List.of(account));
        addNew(numbers, previousAccount);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            List<Entry> own = byAccount.get(book, numbers.get(i));
            entries.addAll(own);
            for (Entry entry : own) {
                addNew(numbers, entry.posted() ? entry.item().previousAccount() : null);
            }
            for (Entry entry : byPreviousAccount.get(book, numbers.get(i))) {
                addNew(numbers, entry.posted() ? entry.item().account() : null);
            }
        }
        entries.sort(Comparator.comparingLong(Entry::id));
        return rosters.complete(book, numbers, entries);
    }

    /** The transactions, of any set and supplier, that have this id of their own. */
    public List<Entry> withReference(Book book, String reference) {
        return byReference.get(book, reference);
    }

    /** The same supplier's transactions of the same set that have this one's id or content. */
    public List<EarlierCopy> copiesOf(Book book, Item item) {
        Set<Entry> found = new LinkedHashSet<>();
        if (item.reference() != null) {
            found.addAll(withReference(book, item.reference()));
        }
        if (item.contentKey() != null) {
            found.addAll(byContent.get(book, item.contentKey()));
        }
        return found.stream()
                .filter(entry -> entry.item().set().equals(item.set())
                        && Objects.equals(entry.item().supplier(), item.supplier()))
                .map(this::copy)
                .toList();
    }

    public List<Entry> linesOf(Entry transaction) {
        return entries(LINES, transaction.id(), transaction.id());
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

    /** The entry's transaction as a finding links to it. Null for one of the file being judged. */
    Finding.@Nullable Evidence evidence(Entry entry) {
        return layers.stream()
                .flatMap(layer -> layer
                        .sql()
                        .query(
                                "select v.id, e.ordinal from entry e, evaluation v where e.id = ? and v.seq = ?",
                                row -> new Finding.Evidence(row.getString(1), row.getInt(2)),
                                entry.id(),
                                Ids.evaluationOf(entry.id()))
                        .stream())
                .findFirst()
                .orElse(null);
    }

    void expectAccounts(Book book, List<String> accounts) {
        byAccount.fetch(book, accounts);
        byPreviousAccount.fetch(book, accounts);
        rosters.expect(book, accounts);
    }

    EarlierCopy copy(Entry entry) {
        return new EarlierCopy(entry, entry.posted() ? openLines(entry).size() : 0);
    }

    /** The lines of an 820 or 568 that are posted neither here nor by an earlier copy. */
    List<Entry> openLines(Entry transaction) {
        return transaction.item().kind().linesStandAlone()
                ? linesOf(transaction).stream()
                        .filter(line -> !line.posted() && line.standing() != Standing.REPEATED)
                        .toList()
                : List.of();
    }

    List<Entry> entries(String query, @Nullable Object... values) {
        if (layers.size() == 1) {
            return top().entries(query, values);
        }
        return layers.stream()
                .flatMap(layer -> layer.entries(query, values).stream())
                .map(entry -> Layer.amended(entry, amendedAbove))
                .toList();
    }

    List<Layer> layers() {
        return layers;
    }

    void entered(Book book, Item item) {
        byAccount.forget(book, item.account());
        byPreviousAccount.forget(book, item.previousAccount());
        byReference.forget(book, item.reference());
        byContent.forget(book, item.contentKey());
    }

    void amended(Entry entry, Standing standing) {
        List.of(byAccount, byPreviousAccount, byReference, byContent).forEach(Lookup::forgetAll);
        if (layers.size() > 1) {
            amendedAbove.put(entry.id(), standing);
        }
    }

    private Lookup<Entry> lookup(String column, Function<Item, @Nullable String> key) {
        String query = Entries.SELECT + "and utility = ? and test = ? and " + column;
        return new Lookup<>(
                (book, keys) -> {
                    List<Object> values = new ArrayList<>(List.of(book.utility(), book.test()));
                    values.addAll(keys);
                    List<Entry> found = new ArrayList<>(entries(query + Lookup.among(keys), values.toArray()));
                    found.sort(Comparator.comparingLong(Entry::id));
                    return found;
                },
                entry -> key.apply(entry.item()));
    }

    private static List<String> keys(List<Item> items, Function<Item, @Nullable String> key) {
        List<String> keys = new ArrayList<>();
        for (Item item : items) {
            String value = key.apply(item);
            if (value != null) {
                keys.add(value);
            }
        }
        return keys;
    }

    private Layer top() {
        return layers.get(layers.size() - 1);
    }

    private static void addNew(List<String> numbers, @Nullable String number) {
        if (number != null && !numbers.contains(number)) {
            numbers.add(number);
        }
    }
}

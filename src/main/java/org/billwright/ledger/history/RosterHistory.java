package org.billwright.ledger.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Commodity;
import org.billwright.facts.Entry;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.ServiceChange;
import org.billwright.facts.ServiceEvent;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;

/** Joins the imported rosters with an account's entries, in the order in which they were recorded. */
final class RosterHistory {
    private record Roster(HistoryLayer layer, long id, long afterSeq, boolean complete) {}

    private record Listing(Roster roster, RosterAccount row) {}

    private final List<HistoryLayer> layers;
    private final RowCache<Listing> byAccount = new RowCache<>(this::listings, listing -> listing.row.account());
    private final Map<LedgerPartition, List<Roster>> rosters = new HashMap<>();

    RosterHistory(List<HistoryLayer> layers) {
        this.layers = layers;
    }

    void prefetch(LedgerPartition partition, List<String> numbers) {
        byAccount.fetch(partition, numbers);
    }

    /** The entries are in the order of their ids. */
    AccountHistory complete(LedgerPartition partition, List<String> numbers, List<Entry> entries, long beforeSeq) {
        List<Roster> imported = rosters.computeIfAbsent(partition, this::rostersOf);
        Map<Roster, List<RosterAccount>> listings = new HashMap<>();
        for (String number : numbers) {
            for (Listing listing : byAccount.get(partition, number)) {
                listings.computeIfAbsent(listing.roster, roster -> new ArrayList<>())
                        .add(listing.row);
            }
        }
        List<ServiceEvent> events = new ArrayList<>();
        AccountHistory.Roster listed = AccountHistory.Roster.NOT_IMPORTED;
        int applied = 0;
        for (Roster roster : imported) {
            if (roster.afterSeq >= beforeSeq) {
                continue;
            }
            List<RosterAccount> rows = listings.get(roster);
            if (rows != null) {
                int earlier = (int) entries.stream()
                        .filter(entry -> RowIds.evaluationOf(entry.id()) <= roster.afterSeq)
                        .count();
                events.addAll(changes(entries.subList(applied, Math.max(applied, earlier))));
                applied = Math.max(applied, earlier);
                events.add(new ServiceEvent.RosterListing(rows));
            }
            if (roster.complete || (rows != null && listed == AccountHistory.Roster.NOT_LISTED)) {
                listed = rows != null ? AccountHistory.Roster.LISTED : AccountHistory.Roster.NOT_LISTED;
            }
        }
        events.addAll(changes(entries.subList(applied, entries.size())));
        return new AccountHistory(entries, events, listed);
    }

    /** In the order in which they were sent, which need not be that of their loading. */
    private static List<ServiceEvent.AccountChange> changes(List<Entry> entries) {
        List<ServiceEvent.AccountChange> changes = new ArrayList<>();
        for (Entry entry : entries) {
            ServiceChange change = entry.change();
            if (entry.posted() && change != null && change.action() != ServiceChange.Action.REQUEST) {
                changes.add(new ServiceEvent.AccountChange(entry, change));
            }
        }
        changes.sort(Comparator.comparing(ServiceEvent.AccountChange::entry, Entry.SENDING_ORDER));
        return changes;
    }

    private List<Roster> rostersOf(LedgerPartition partition) {
        String query =
                "select id, after_seq, complete from roster where utility = ? and test = ? and after_seq < ? order by id";
        List<Roster> found = new ArrayList<>();
        for (HistoryLayer layer : layers) {
            Function<RowReader, Roster> mapper =
                    row -> new Roster(layer, row.number("id"), row.number("after_seq"), row.flag("complete"));
            found.addAll(layer.sql().query(query, mapper, partition.utility(), partition.test(), layer.beforeSeq()));
        }
        return found;
    }

    private List<Listing> listings(LedgerPartition partition, List<String> numbers) {
        record Found(long rosterId, RosterAccount row) {}
        List<Roster> imported = rosters.computeIfAbsent(partition, this::rostersOf);
        List<Listing> listings = new ArrayList<>();
        for (HistoryLayer layer : imported.isEmpty() ? List.<HistoryLayer>of() : layers) {
            String query = "select * from roster_account where account" + RowCache.inClause(numbers);
            for (Found found : layer.sql()
                    .query(query, row -> new Found(row.number("roster_id"), account(row)), numbers.toArray())) {
                imported.stream()
                        .filter(roster -> roster.layer.equals(layer) && roster.id == found.rosterId)
                        .forEach(roster -> listings.add(new Listing(roster, found.row)));
            }
        }
        return listings;
    }

    private static RosterAccount account(RowReader row) {
        return new RosterAccount(
                row.text("account"),
                row.constantOrNull("commodity", Commodity.class),
                row.textOrNull("supplier"),
                EntryTable.terms(row, null),
                row.dateOrNull("starts"),
                row.dateOrNull("ends"));
    }
}

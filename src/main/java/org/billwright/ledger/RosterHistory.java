package org.billwright.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Biller;
import org.billwright.facts.Commodity;
import org.billwright.facts.Entry;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.ServiceTimeline;
import org.billwright.facts.Terms;

/** Joins the imported rosters with an account's entries, in the order in which they were recorded. */
final class RosterHistory {
    private record Roster(Layer layer, long id, long afterSeq, boolean complete) {}

    private final List<Layer> layers;
    private final Map<Book, List<Roster>> rosters = new HashMap<>();

    RosterHistory(List<Layer> layers) {
        this.layers = layers;
    }

    /** The entries are in the order of their ids. */
    AccountHistory complete(Book book, List<String> numbers, List<Entry> entries) {
        List<Roster> imported = rosters.computeIfAbsent(book, this::rostersOf);
        Map<Roster, List<RosterAccount>> listings = imported.isEmpty() ? Map.of() : listings(imported, numbers);
        ServiceTimeline timeline = new ServiceTimeline();
        AccountHistory.Roster listed = AccountHistory.Roster.NOT_IMPORTED;
        int applied = 0;
        for (Roster roster : imported) {
            List<RosterAccount> rows = listings.get(roster);
            if (rows != null) {
                int earlier = (int) entries.stream()
                        .filter(entry -> Ids.evaluationOf(entry.id()) <= roster.afterSeq)
                        .count();
                timeline.apply(entries.subList(applied, Math.max(applied, earlier)));
                applied = Math.max(applied, earlier);
                timeline.list(rows);
            }
            if (roster.complete || (rows != null && listed == AccountHistory.Roster.NOT_LISTED)) {
                listed = rows != null ? AccountHistory.Roster.LISTED : AccountHistory.Roster.NOT_LISTED;
            }
        }
        timeline.apply(entries.subList(applied, entries.size()));
        return new AccountHistory(entries, timeline.services(), listed);
    }

    private List<Roster> rostersOf(Book book) {
        return layers.stream()
                .flatMap(layer -> layer
                        .sql()
                        .query(
                                "select id, after_seq, complete from roster where utility = ? and test = ? and after_seq < ? order by id",
                                row -> new Roster(layer, row.getLong(1), row.getLong(2), row.getInt(3) != 0),
                                book.utility(),
                                book.test(),
                                layer.beforeSeq())
                        .stream())
                .toList();
    }

    private Map<Roster, List<RosterAccount>> listings(List<Roster> imported, List<String> numbers) {
        record Listing(long rosterId, RosterAccount row) {}
        Map<Roster, List<RosterAccount>> listings = new HashMap<>();
        for (Layer layer : layers) {
            for (String number : numbers) {
                for (Listing listing : layer.sql()
                        .query(
                                "select roster_id, commodity, supplier, presenter, calculator, budget, residential, starts, ends from roster_account where account = ?",
                                row -> {
                                    Cells cells = new Cells(row);
                                    return new Listing(
                                            cells.number(),
                                            new RosterAccount(
                                                    number,
                                                    cells.constantOrNull(Commodity.class),
                                                    cells.text(),
                                                    new Terms(
                                                            cells.constantOrNull(Biller.class),
                                                            cells.constantOrNull(Biller.class),
                                                            cells.flagOrNull(),
                                                            cells.flagOrNull(),
                                                            null),
                                                    cells.date(),
                                                    cells.date()));
                                },
                                number)) {
                    imported.stream()
                            .filter(roster -> roster.layer.equals(layer) && roster.id == listing.rosterId)
                            .forEach(roster -> listings.computeIfAbsent(roster, key -> new ArrayList<>())
                                    .add(listing.row));
                }
            }
        }
        return listings;
    }
}

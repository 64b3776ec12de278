package org.billwright.ledger.books;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.EarlierCopy;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.RecordedTa1;
import org.billwright.ledger.history.Viewpoint;

/** Finds the recorded transactions whose judgment may hang on something that has been added or changed. */
public record Dependents(History history) {

    /** How much earlier than its group a 997 may be stamped. acknowledgments.drl allows no more. */
    private static final Duration CLOCK_DIFFERENCE = Duration.ofHours(24);

    /** The entries that see this one and were sent from that moment on: its account's, and its copies. */
    public List<Entry> of(Entry entry, Instant since) {
        LedgerPartition partition = history.partitionOf(entry);
        Item item = entry.item();
        Set<Entry> related = new LinkedHashSet<>();
        if (item.account() != null) {
            boolean seenByAllSuppliers = item.set().equals("814") || item.previousAccount() != null;
            AccountHistory account = history.account(partition, item.account(), item.previousAccount());
            related.addAll(seenByAllSuppliers ? account.entries() : account.entriesOf(item.supplier()));
        }
        if (item.whole()) {
            related.addAll(answersTo(entry));
            for (EarlierCopy copy : history.all().copiesOf(partition, item)) {
                related.add(copy.entry());
                related.addAll(answersTo(copy.entry()));
            }
        }
        if (item.kind() == Kind.ACKNOWLEDGMENT) {
            related.addAll(history.entries(
                    "kind = 'ACKNOWLEDGMENT' and ltrim(refers_to, '0') = ltrim(?, '0') and received_at >= ? and utility = ? and test = ? and supplier = ?",
                    item.refersTo(),
                    since,
                    partition.utility(),
                    partition.test(),
                    item.supplier()));
        }
        Viewpoint changed = Viewpoint.of(entry);
        return related.stream()
                .filter(other -> Viewpoint.of(other).sees(changed))
                .filter(other -> (other.item().kind().answers() && !item.kind().answers())
                        ? other.item().cites(item) && !since.isAfter(entry.receivedAt())
                        : !other.receivedAt().isBefore(since))
                .toList();
    }

    /** The 824s and 997s that may be about something in this file, but were loaded before it. */
    public List<Entry> answersAwaiting(long seq) {
        long first = RowIds.before(seq);
        long last = RowIds.after(seq);
        List<Entry> answers = new ArrayList<>(history.entries("""
                id in (select u.answer_id from unresolved_reject u cross join entry e
                    where u.reference is not null and u.withdrawn_seq is null and e.reference = u.reference and e.line = 0
                    and e.id > ? and e.id < ? and e.id > u.answer_id and e.utility = u.utility and e.test = u.test)""", first, last));
        answers.addAll(history.entries("""
                id in (select a.id from functional_group g cross join entry a
                    where g.id > ? and g.id < ? and a.kind = 'ACKNOWLEDGMENT' and ltrim(a.refers_to, '0') = ltrim(g.control, '0')
                    and a.received_at >= g.sent_at - ? and a.id < g.first_entry and a.utility = g.utility and a.test = g.test
                    and (a.received_at >= g.sent_at
                        or not exists (select 1 from acknowledgment k where k.answer_id = a.id and k.withdrawn_seq is null)))""", first, last, CLOCK_DIFFERENCE.toSeconds()));
        return answers;
    }

    /** The TA1s, by id, that name an interchange of this file. */
    public Map<Long, RecordedTa1> ta1sNaming(long seq) {
        String query = """
                select r.* from interchange i cross join interchange_reject r
                where i.id > ? and i.id < ? and r.control = i.control and r.sender = i.receiver and r.receiver = i.sender and r.test = i.test""";
        Map<Long, RecordedTa1> found = new TreeMap<>();
        history.top()
                .sql()
                .query(
                        query,
                        row -> Map.entry(row.number("id"), RecordedTa1.read(row)),
                        RowIds.before(seq),
                        RowIds.after(seq))
                .forEach(ta1 -> found.put(ta1.getKey(), ta1.getValue()));
        found.keySet().removeIf(id -> !history.top().holds(id));
        return found;
    }

    private List<Entry> answersTo(Entry entry) {
        return history.entries(
                "id in (select answer_id from amendment where entry_id = ? and withdrawn_seq is null)", entry.id());
    }
}

package org.billwright.ledger.books;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.evaluations.FindingTable;
import org.billwright.ledger.history.EntryTable;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.Revision;

/** Reads what the rules have made of entries, whatever answers and people have said since. */
public record RulesResults(History history) {

    /** As it is now: its latest revision, or else what it got when it came. */
    public Revision current(Entry entry) {
        return history.top().revision(entry).orElseGet(() -> recorded(entry));
    }

    /** The findings of a line are its own, and those of a transaction include its lines' unless they stand alone. */
    public Revision recorded(Entry entry) {
        JdbcSession sql = history.top().sql();
        Item item = entry.item();
        List<Finding> findings = item.whole() && !item.kind().linesStandAlone()
                ? FindingTable.ofTransaction(sql, entry.id())
                : FindingTable.ofLine(sql, entry.transactionId(), item.line());
        return sql.first(
                        "select * from entry where id = ?",
                        row -> Revision.of(
                                item,
                                row.constant("verdict", Verdict.class),
                                row.constant("standing", Standing.class),
                                EntryTable.change(row),
                                findings),
                        entry.id())
                .orElseThrow();
    }

    /** The verdict of each of a transaction's lines, in order, without reading their findings. */
    public List<Verdict> lineVerdicts(Entry transaction) {
        return history.top()
                .sql()
                .query("""
                select coalesce((select r.verdict from entry_revision r where r.entry_id = e.id and coalesce(e.final_verdict, 0) = 0
                    order by r.number desc limit 1), e.verdict) as verdict
                from entry e where e.id > ? and e.id <= (select id + lines from entry where id = ?) order by e.id""", row -> row.constant("verdict", Verdict.class), transaction.id(), transaction.id());
    }

    /** The ids of those of these transactions that may have a finding which {@link #current} gives. */
    public Set<Long> withFindings(List<Entry> transactions) {
        String query = """
                select (select count(*) from finding where entry_id = ? and outcome <> 'NOT_CHECKED')
                + (select count(*) from entry_revision where entry_id = ?)""";
        return transactions.stream()
                .map(Entry::id)
                .filter(id -> history.top().sql().number(query, id, id) > 0)
                .collect(Collectors.toSet());
    }
}

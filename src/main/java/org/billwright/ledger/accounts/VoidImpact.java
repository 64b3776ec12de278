package org.billwright.ledger.accounts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.billwright.facts.Entry;
import org.billwright.facts.Standing;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.Source;
import org.billwright.ledger.history.SourceLookup;

/** What hangs on a file that is about to be voided. */
public final class VoidImpact {
    /** An entry whose posting the file reversed. */
    public record Reversed(LedgerPartition partition, Entry entry) {}

    private final JdbcSession sql;
    private final History history;
    private final List<Long> runs = new ArrayList<>();

    VoidImpact(JdbcSession sql, History history, long seq) {
        this.sql = sql;
        this.history = history;
        runs.add(seq);
        runs.addAll(sql.select(Long.class, """
                select other.seq from evaluation own join evaluation other on other.sha256 = own.sha256
                where own.seq = ? and other.seq <> own.seq and other.seq not in (select seq from voided_evaluation)
                and coalesce(other.utility_option, other.utility_by_duns, '') = coalesce(own.utility_option, own.utility_by_duns, '')
                order by other.seq""", seq).list());
    }

    /** A later 820 or 568 that left lines unposted because this file had posted them. */
    public Optional<Source> dependentResend() {
        List<Long> resends = runs.stream()
                .flatMap(seq -> sql.select(Long.class, """
                                select resend.id from entry own join entry resend on resend.reference = own.reference
                                and resend.line = 0 and resend.id > own.id and resend.utility = own.utility
                                and resend.test = own.test and resend.tx_set = own.tx_set and resend.supplier = own.supplier
                                where own.id > ? and own.id < ? and own.line = 0 and own.lines > 0 and own.standing <> 'REJECTED'
                                and (resend.id >> 32) not in (select seq from voided_evaluation)
                                and exists (select 1 from entry l where l.id > resend.id and l.id <= resend.id + resend.lines
                                    and l.standing = 'REPEATED')
                                order by resend.id""", RowIds.before(seq), RowIds.after(seq)).list().stream())
                .filter(id -> !runs.contains(RowIds.evaluationOf(id)))
                .limit(1)
                .toList();
        return SourceLookup.of(sql, resends).values().stream().findFirst();
    }

    /** What the file's 824s and 997s took back, and is still taken back. */
    public List<Reversed> reversed() {
        record Found(long id, LedgerPartition partition) {}
        String query =
                "select e.id, e.utility, e.test from amendment a join entry e on e.id = a.entry_id where a.cause_seq = ? order by e.id";
        return runs.stream()
                .flatMap(seq ->
                        sql.query(query, row -> new Found(row.number("id"), LedgerPartition.read(row)), seq).stream())
                .flatMap(found -> history.entries("id = ?", found.id).stream()
                        .filter(entry -> entry.standing() == Standing.REVERSED)
                        .map(entry -> new Reversed(found.partition, entry)))
                .toList();
    }

    /** The named evaluation, and then the others of the same bytes for the same utility. */
    List<Long> runs() {
        return runs;
    }
}

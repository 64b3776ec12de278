package org.billwright.ledger.accounts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.facts.Entry;
import org.billwright.facts.Standing;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.KeysetPages;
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
        return amended().stream()
                .filter(entry -> entry.standing() == Standing.REVERSED)
                .map(entry -> new Reversed(history.partitionOf(entry), entry))
                .toList();
    }

    /** Every entry of the file, as it stood before it was voided. They are read a page at a time. */
    public Stream<Entry> entries() {
        return runs.stream()
                .flatMap(seq -> KeysetPages.of(
                        History.BATCH_SIZE,
                        RowIds.before(seq),
                        after -> history.entries(
                                "id > ? and id < ? and utility is not null order by id limit ?",
                                after,
                                RowIds.after(seq),
                                History.BATCH_SIZE),
                        Entry::id))
                .flatMap(List::stream);
    }

    /** What the file's answers and payments have acted on. */
    List<Entry> amended() {
        return runs.stream()
                .flatMap(seq -> history
                        .entries(
                                "id in (select entry_id from amendment where cause_seq = ? and withdrawn_seq is null) order by id",
                                seq)
                        .stream())
                .toList();
    }

    /** The named evaluation, and then the others of the same bytes for the same utility. */
    List<Long> runs() {
        return runs;
    }
}

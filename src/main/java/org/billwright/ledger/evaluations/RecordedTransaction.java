package org.billwright.ledger.evaluations;

import java.util.List;
import java.util.Optional;
import org.billwright.facts.Finding;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.accounts.CorrectionLog;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.DocumentStore;
import org.billwright.ledger.db.RowIds;
import org.billwright.x12.read.Transcript;
import org.jspecify.annotations.Nullable;

/** One recorded transaction, read a part at a time. */
public final class RecordedTransaction {

    /** What was decided of one line, and what has become of it. */
    public record LineResult(int line, Verdict verdict, Standing standing) {}

    /** A partner's answer that rejected the transaction or some of its lines, by the evaluation of its file. */
    public record PartnerReject(
            String evaluation, String file, @Nullable String reason) {}

    private final Database database;
    private final long id;
    private final TransactionSummary summary;

    private RecordedTransaction(Database database, long id) {
        this.database = database;
        this.id = id;
        this.summary = database.read(sql -> TransactionSummary.read(sql, id));
    }

    /** The transaction at this position in the file, from 1. */
    public static Optional<RecordedTransaction> of(EvaluationRecord file, int ordinal) {
        // Each earlier transaction has at least one entry, so the search can start that far in.
        String query = "select id from entry where id >= ? and id < ? and ordinal = ? order by id limit 1";
        long id = file.database().number(query, RowIds.before(file.seq()) + ordinal, RowIds.after(file.seq()), ordinal);
        return id == 0 ? Optional.empty() : Optional.of(new RecordedTransaction(file.database(), id));
    }

    public TransactionSummary summary() {
        return summary;
    }

    /** One page, the worst first. */
    public List<Finding> findings(int offset, int limit) {
        return database.read(sql -> FindingTable.bySeverity(sql, id, offset, limit));
    }

    /** Those on the segments at these positions, both included. */
    public List<Finding> findingsAt(int first, int last) {
        return database.read(sql -> FindingTable.onSegments(sql, id, first, last));
    }

    /** Both numbers are included. A transaction that no business rule judged has none. */
    public List<LineResult> lines(int first, int last) {
        String query = "select e.line, e.verdict, " + TransactionSummary.STANDING
                + " as standing from entry e where e.id >= ? and e.id <= ? and e.id - e.line = ? order by e.id";
        return database.list(LineResult.class, query, id + first, id + last, id);
    }

    /** The first of its lines that is for this account. */
    public Optional<Integer> lineFor(String account) {
        String query = "select line from entry where account = ? and line > 0 and id - line = ? order by id limit 1";
        return database.list(Integer.class, query, ColumnValues.key(account), id).stream()
                .findFirst();
    }

    /** The latest that people have made on it or on its lines, the latest first. */
    public List<Correction> corrections(int limit) {
        return database.read(
                sql -> CorrectionLog.read(sql, "c.entry_id = ? order by c.number desc limit ?", id, limit));
    }

    /** Those that are still in force, the earliest first. */
    public List<PartnerReject> partnerRejects(int limit) {
        String query = """
                select v.id as evaluation, v.file, a.partner_reason as reason
                from amendment a join entry e on e.id = a.entry_id join evaluation v on v.seq = a.cause_seq
                where a.entry_id >= ? and a.entry_id < ? and e.id - e.line = ? and %s = 'REVERSED' and a.standing = 'REVERSED' and a.withdrawn_seq is null
                and v.seq not in (select seq from voided_evaluation)
                group by v.id, v.file, a.partner_reason order by min(a.id) limit ?""".formatted(TransactionSummary.STANDING);
        return database.list(PartnerReject.class, query, id, RowIds.after(RowIds.evaluationOf(id)), id, limit);
    }

    public Transcript transcript() {
        return database.read(sql -> DocumentStore.transcript(
                sql, RowIds.evaluationOf(id), summary.result().ordinal()));
    }
}

package org.billwright.ledger.evaluations;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.billwright.facts.Verdict;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.accounts.CorrectionLog;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.DocumentStore;
import org.billwright.ledger.db.RowIds;
import org.jspecify.annotations.Nullable;

/** One file in the ledger. Its transactions and documents are read as they are asked for, while the ledger is open. */
public final class EvaluationRecord {

    private final Database database;
    private final long seq;
    private final Evaluation evaluation;

    EvaluationRecord(Database database, long seq, Evaluation evaluation) {
        this.database = database;
        this.seq = seq;
        this.evaluation = evaluation;
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    /** Every transaction in file order, read a page at a time. */
    public Iterable<TransactionResult> transactions() {
        return () -> TransactionResults.between(RowIds.before(seq), RowIds.after(seq), database::read)
                .iterator();
    }

    /** One page, in file order, of the transactions with this verdict, or with any if it is null. */
    public List<TransactionResult> transactions(@Nullable Verdict verdict, int offset, int limit) {
        return results("verdict = coalesce(?, verdict) order by id limit ? offset ?", verdict, limit, offset);
    }

    /** The transaction at this position in the file, from 1. */
    public Optional<TransactionResult> transaction(int ordinal) {
        return results("ordinal = ? order by id limit 1", ordinal).stream().findFirst();
    }

    /** What people have since decided of the file and its transactions, oldest first. */
    public List<Correction> corrections() {
        return database.read(sql -> CorrectionLog.read(sql, "c.evaluation_seq = ? order by c.number", seq));
    }

    /** What was found in its transactions, the worst first. */
    public List<FindingCount> findingCounts() {
        return database.read(sql -> FindingTable.countsOfFile(sql, seq));
    }

    /** Every evaluation of these same bytes that is not void, the oldest first. There are several after --again. */
    public List<EvaluationRecord> ofSameBytes() {
        return database.read(sql -> Evaluations.read(database, sql, """
                sha256 = (select sha256 from evaluation where seq = ?)
                and seq not in (select seq from voided_evaluation) order by seq""", seq));
    }

    public List<Reply> replies() {
        return database.read(sql -> sql.query(
                "select name, part, receiver from document where evaluation_seq = ? and name not in (?, ?) and chunk = 0 order by name desc, part",
                row -> new Reply(row.text("name"), row.integer("part"), row.text("receiver")),
                seq,
                DocumentStore.SOURCE,
                DocumentStore.TRANSCRIPT));
    }

    public void writeReply(Reply reply, OutputStream out) throws IOException {
        DocumentStore.copy(database, seq, reply.set(), reply.part(), out);
    }

    /** The file as it arrived, byte for byte. */
    public void writeSource(OutputStream out) throws IOException {
        DocumentStore.copy(database, seq, DocumentStore.SOURCE, 1, out);
    }

    Database database() {
        return database;
    }

    public long seq() {
        return seq;
    }

    private List<TransactionResult> results(String condition, @Nullable Object... values) {
        List<@Nullable Object> all = new ArrayList<>(List.of(RowIds.before(seq), RowIds.after(seq)));
        all.addAll(Arrays.asList(values));
        return database
                .read(sql -> TransactionResults.read(sql, "id > ? and id < ? and " + condition, all.toArray()))
                .stream()
                .map(TransactionResults.Found::result)
                .toList();
    }
}

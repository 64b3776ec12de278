package org.billwright.ledger.books;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Entry;
import org.billwright.ledger.db.DocumentStore;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.Evaluations;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.read.Transcript;
import org.jspecify.annotations.Nullable;

/** Reads recorded transactions back, with the options under which their files were judged. It keeps the block that it read last. */
public final class RecordedFiles {

    /** How a file was judged. */
    public record Settings(String ruleSet, EvaluationOptions options) {}

    private record Block(long seq, int firstOrdinal, List<Transcript> transactions) {
        boolean has(long evaluationSeq, int ordinal) {
            return seq == evaluationSeq && ordinal >= firstOrdinal && ordinal < firstOrdinal + transactions.size();
        }
    }

    private final JdbcSession sql;
    private final Map<Long, Settings> settingsBySeq = new HashMap<>();
    private @Nullable Block block;

    public RecordedFiles(JdbcSession sql) {
        this.sql = sql;
    }

    public Settings settings(long seq) {
        return settingsBySeq.computeIfAbsent(seq, this::readSettings);
    }

    private Settings readSettings(long seq) {
        return sql.first(
                        "select * from evaluation where seq = ?",
                        row -> new Settings(row.text("rule_set"), Evaluations.options(row)),
                        seq)
                .orElseThrow();
    }

    public TransactionSet transaction(Entry entry) {
        long seq = RowIds.evaluationOf(entry.id());
        int ordinal = entry.sendingKey().ordinal();
        Block read = block;
        if (read == null || !read.has(seq, ordinal)) {
            read = DocumentStore.transcriptBlock(
                    sql, seq, ordinal, (first, bytes) -> new Block(seq, first, Transcript.unpackAll(bytes)));
            block = read;
        }
        Transcript transcript = read.transactions.get(ordinal - read.firstOrdinal);
        return transcript.transactionOf(transcript.segments(1, transcript.size()));
    }
}

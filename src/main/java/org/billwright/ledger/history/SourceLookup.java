package org.billwright.ledger.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;

/** Finds the files that entries came from. */
public final class SourceLookup {
    private SourceLookup() {}

    public static Map<Long, Source> of(JdbcSession sql, List<Long> entries) {
        Map<Long, Source> sources = new HashMap<>();
        for (int from = 0; from < entries.size(); from += History.BATCH_SIZE) {
            List<Long> some = entries.subList(from, Math.min(entries.size(), from + History.BATCH_SIZE));
            // One length for every batch, so that one prepared statement serves them all.
            List<Long> padded = new ArrayList<>(some);
            padded.addAll(Collections.nCopies(some.size() == 1 ? 0 : History.BATCH_SIZE - some.size(), 0L));
            String query =
                    "select e.id, v.id as evaluation, v.file, e.ordinal, nullif(e.line, 0) as line from entry e join evaluation v on v.seq = e.id >> 32 where e.id in ("
                            + JdbcSession.placeholders(padded.size()) + ")";
            sql.query(query, row -> Map.entry(row.number("id"), Source.read(row)), padded.toArray())
                    .forEach(found -> sources.put(found.getKey(), found.getValue()));
        }
        return sources;
    }

    public static Source ofReply(JdbcSession sql, long groupId) {
        String query = "select id as evaluation, file, null as ordinal, null as line from evaluation where seq = ?";
        return sql.first(query, Source::read, RowIds.evaluationOf(groupId)).orElseThrow();
    }
}

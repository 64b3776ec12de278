package org.billwright.ledger.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;

/** Finds the files that entries came from. */
public final class SourceLookup {
    private SourceLookup() {}

    public static Map<Long, Source> of(JdbcSession sql, List<Long> entries) {
        Map<Long, Source> sources = new HashMap<>();
        for (int from = 0; from < entries.size(); from += History.MOST_EXPECTED) {
            List<Long> some = entries.subList(from, Math.min(entries.size(), from + History.MOST_EXPECTED));
            // One length for every batch, so that one prepared statement serves them all.
            List<Long> padded = new ArrayList<>(some);
            padded.addAll(Collections.nCopies(some.size() == 1 ? 0 : History.MOST_EXPECTED - some.size(), 0L));
            sql.query(
                            "select e.id, v.id, v.file, e.ordinal, nullif(e.line, 0) from entry e join evaluation v on v.seq = e.id >> 32 where e.id in (?"
                                    + ", ?".repeat(padded.size() - 1) + ")",
                            row -> {
                                RowReader rowReader = new RowReader(row);
                                return Map.entry(
                                        rowReader.number(),
                                        new Source(
                                                rowReader.requiredText(),
                                                rowReader.requiredText(),
                                                rowReader.count(),
                                                rowReader.countOrNull()));
                            },
                            padded.toArray())
                    .forEach(found -> sources.put(found.getKey(), found.getValue()));
        }
        return sources;
    }

    public static Source ofReply(JdbcSession sql, long groupId) {
        return sql.query(
                        "select id, file from evaluation where seq = ?",
                        row -> new Source(row.getString(1), row.getString(2), null, null),
                        RowIds.evaluationOf(groupId))
                .get(0);
    }
}

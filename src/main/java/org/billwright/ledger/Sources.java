package org.billwright.ledger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the files that entries came from. */
final class Sources {
    private Sources() {}

    static Map<Long, Source> of(Statements sql, List<Long> entries) {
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
                                Cells cells = new Cells(row);
                                return Map.entry(
                                        cells.number(),
                                        new Source(
                                                cells.requiredText(),
                                                cells.requiredText(),
                                                cells.count(),
                                                cells.countOrNull()));
                            },
                            padded.toArray())
                    .forEach(found -> sources.put(found.getKey(), found.getValue()));
        }
        return sources;
    }

    static Source ofReply(Statements sql, long groupId) {
        return sql.query(
                        "select id, file from evaluation where seq = ?",
                        row -> new Source(row.getString(1), row.getString(2), null, null),
                        Ids.evaluationOf(groupId))
                .get(0);
    }
}

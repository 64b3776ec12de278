package org.billwright.ledger.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.billwright.facts.Entry;
import org.billwright.facts.Standing;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/** One database's share of history, as it stood before a given evaluation. */
public final class HistoryLayer {
    private record Amendment(long entryId, Standing standing, long causeSeq) {}

    private static final String AMENDMENTS =
            "select entry_id, standing, cause_seq from amendment where after_seq < ? and made_at <= ? ";

    private final JdbcSession sql;
    private final long beforeSeq;
    private final Instant until;
    private final Set<Long> voided;

    public HistoryLayer(JdbcSession sql, long beforeSeq) {
        this(sql, beforeSeq, Instant.MAX);
    }

    /** Also leaves out what arrived, or was amended, after this moment. A file that is void was void all along. */
    public HistoryLayer(JdbcSession sql, long beforeSeq, Instant until) {
        this.until = until;
        this.sql = sql;
        this.beforeSeq = beforeSeq;
        this.voided = new HashSet<>(sql.query(
                "select seq from voided_evaluation where after_seq < ?", row -> row.number("seq"), beforeSeq));
    }

    public JdbcSession sql() {
        return sql;
    }

    public long beforeSeq() {
        return beforeSeq;
    }

    /** Whether the entry or group with this id had been recorded, and not voided. */
    public boolean holds(long id) {
        long seq = RowIds.evaluationOf(id);
        return seq < beforeSeq && !voided.contains(seq);
    }

    /** The rows that the query finds, less those whose column "id" this layer does not {@link #holds hold}. */
    <T> Stream<T> heldRows(String query, Function<RowReader, T> mapper, @Nullable Object... values) {
        return sql.query(query, row -> Map.entry(row.number("id"), mapper.apply(row)), values).stream()
                .filter(found -> holds(found.getKey()))
                .map(Map.Entry::getValue);
    }

    /** The entries that the query finds, each with its present standing. The query starts with {@link EntryTable#SELECT}. */
    List<Entry> entries(String query, @Nullable Object... values) {
        List<Entry> entries = new ArrayList<>();
        for (EntryTable.Stored stored : sql.query(query, EntryTable::read, values)) {
            Entry entry = stored.entry();
            if (holds(entry.id()) && !entry.receivedAt().isAfter(until)) {
                entries.add(stored.amended() ? amended(entry, amendments("and entry_id = ?", entry.id())) : entry);
            }
        }
        return entries;
    }

    /** What this layer says of entries that lie in the one beneath it. */
    Map<Long, Standing> amendmentsBelow(long id) {
        return amendments("and entry_id < ?", id);
    }

    static Entry amended(Entry entry, Map<Long, Standing> amendments) {
        Standing standing = amendments.isEmpty() ? null : amendments.get(entry.id());
        return standing == null
                ? entry
                : new Entry(
                        entry.id(), entry.transactionId(), entry.item(), entry.receivedAt(), standing, entry.change());
    }

    private Map<Long, Standing> amendments(String condition, long id) {
        Map<Long, Standing> latest = new HashMap<>();
        for (Amendment amendment : sql.query(
                AMENDMENTS + condition + " order by id",
                row -> new Amendment(
                        row.number("entry_id"), row.constant("standing", Standing.class), row.number("cause_seq")),
                beforeSeq,
                until,
                id)) {
            if (!voided.contains(amendment.causeSeq)) {
                latest.put(amendment.entryId, amendment.standing);
            }
        }
        return latest;
    }
}

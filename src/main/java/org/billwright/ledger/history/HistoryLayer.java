package org.billwright.ledger.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Entry;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/** One database's share of history, as it stood before a given evaluation. */
public final class HistoryLayer {

    /** The condition on a row of an answer that it had not been withdrawn before the evaluation that is its parameter. */
    static final String NOT_WITHDRAWN = "(withdrawn_seq is null or withdrawn_seq >= ?)";

    private static final String AMENDMENTS =
            "select entry_id, standing, cause_seq, made_at from amendment where after_seq < ? and " + NOT_WITHDRAWN
                    + " and made_at <= ? and ";

    private final JdbcSession sql;
    private final long beforeSeq;
    private final Instant until;
    private final Set<Long> voided = new HashSet<>();

    public HistoryLayer(JdbcSession sql, long beforeSeq) {
        this(sql, beforeSeq, Instant.MAX);
    }

    /** Also leaves out what arrived, or was amended, after this moment. A file that is void was void all along. */
    public HistoryLayer(JdbcSession sql, long beforeSeq, Instant until) {
        this.until = until;
        this.sql = sql;
        this.beforeSeq = beforeSeq;
        refreshVoided();
    }

    /** Reads again which files are void. */
    public void refreshVoided() {
        voided.addAll(sql.query(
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
                entries.add(stored.touched() ? inBooks(entry, amendment -> true) : entry);
            }
        }
        return entries;
    }

    /** The entry as the rules have left it, with only those amendments that pass. Empty if it is not in this layer. */
    Optional<Entry> entry(long id, Predicate<Amendment> counted) {
        return sql.first(EntryTable.SELECT + "id = ?", EntryTable::read, id)
                .map(stored -> inBooks(stored.entry(), counted));
    }

    /** Empty while the rules make of it what they did when it came. */
    public Optional<Revision> revision(Entry entry) {
        String query = "select * from entry_revision where entry_id = ? and after_seq < ? order by number desc limit 1";
        return entry.basis().finalVerdict()
                ? Optional.empty()
                : sql.first(query, Revision::read, entry.id(), beforeSeq);
    }

    /** What this layer says of entries that lie in the one beneath it, by entry. */
    Map<Long, List<Amendment>> amendmentsBelow(long id) {
        return amendments("entry_id < ?", id).collect(Collectors.groupingBy(Amendment::entryId));
    }

    private Entry inBooks(Entry recorded, Predicate<Amendment> counted) {
        Entry byRules = revision(recorded)
                .map(revision -> new Entry(
                        recorded.id(),
                        recorded.transactionId(),
                        recorded.item(),
                        recorded.sendingKey(),
                        revision.standing(),
                        recorded.basis(),
                        revision.change()))
                .orElse(recorded);
        return Amendment.applyTo(
                byRules,
                amendments("entry_id = ?", recorded.id()).filter(counted).toList());
    }

    private Stream<Amendment> amendments(String condition, long id) {
        return sql
                .query(AMENDMENTS + condition + " order by id", Amendment::read, beforeSeq, beforeSeq, until, id)
                .stream()
                .filter(amendment -> !voided.contains(amendment.causeSeq()));
    }
}

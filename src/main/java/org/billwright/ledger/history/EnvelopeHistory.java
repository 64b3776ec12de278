package org.billwright.ledger.history;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Duns;
import org.billwright.facts.Entry;
import org.billwright.facts.SentEnvelope;
import org.billwright.facts.SentGroup;
import org.billwright.facts.SentInterchange;
import org.billwright.facts.SentTransaction;
import org.billwright.facts.Standing;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.evaluations.TransactionResults;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.Interchange;
import org.jspecify.annotations.Nullable;

/** The functional groups and interchanges that the ledger has seen, and the transactions in them. */
public final class EnvelopeHistory {

    /** A sender may give every envelope the same number, and only the latest can be the one that is answered. */
    private static final int MOST_UNDER_ONE_NUMBER = 100;

    private static final String GROUPS = """
            select g.id, g.utility, g.supplier, g.sent_at, g.gs_sender, g.gs_receiver,
                (select min(a.made_at) from acknowledgment a where a.group_id = g.id and a.evaluation_seq < ?
                    and a.evaluation_seq not in (select seq from voided_evaluation where after_seq < ?)) as acknowledged_at,
                (select l.ordinal - f.ordinal + 1 from entry f, entry l
                    where f.id = g.first_entry and l.id = g.last_entry) as transactions
            from functional_group g where g.control = ? and g.functional_id = ? and g.test = ? order by g.id""";

    private static final String INTERCHANGES =
            "select id, sent_at, stamp, digest, sound from interchange where control = ? and sender = ? and receiver = ? and test = ? order by id";

    /** The entries of an envelope, both ends included. */
    private record Span(HistoryLayer layer, long first, long last) {}

    private record Numbered(long id, int ordinal, String control) {}

    private final History history;

    EnvelopeHistory(History history) {
        this.history = history;
    }

    /** The groups that went between these two GS parties, in this direction, under this control number. */
    public List<SentGroup> groups(
            boolean test, String functionalId, String control, @Nullable String from, @Nullable String to) {
        record Found(SentGroup group, String from, String to) {}
        return latest(history.layers().stream()
                .flatMap(layer -> layer
                        .sql()
                        .query(
                                GROUPS,
                                row -> new Found(group(row), row.getString("gs_sender"), row.getString("gs_receiver")),
                                layer.beforeSeq(),
                                layer.beforeSeq(),
                                RowReader.key(ControlNumbers.normal(control)),
                                functionalId,
                                test)
                        .stream()
                        .filter(found -> layer.holds(found.group.id())))
                .filter(found -> from == null || (Duns.sameCompany(from, found.from) && Duns.sameCompany(to, found.to)))
                .map(Found::group)
                .toList());
    }

    /** The interchanges that have had this one's parties and ISA13, oldest first. */
    public List<SentInterchange> numberedLike(Interchange interchange) {
        return interchanges(EnvelopeParties.of(interchange), interchange.control(), interchange.test());
    }

    /** The interchanges with this ISA13 that went the other way from this one. */
    public List<SentInterchange> answeredBy(Interchange answer, String control) {
        return latest(interchanges(EnvelopeParties.of(answer).reversed(), control, answer.test()));
    }

    /** Its transactions in order, each with its entries from every time that the file was judged. */
    public List<SentTransaction> transactionsOf(SentEnvelope envelope) {
        Span span = span(envelope);
        if (span == null) {
            return List.of();
        }
        List<Numbered> own = numbered(span);
        Map<Integer, List<Entry>> entries = new HashMap<>();
        addEntries(own, entries);
        laterRuns(envelope, span).forEach(again -> addEntries(numbered(again), entries));
        return own.stream()
                .filter(each -> entries.containsKey(each.ordinal))
                .map(each -> new SentTransaction(each.control, Objects.requireNonNull(entries.get(each.ordinal))))
                .toList();
    }

    /** Empty if it had none that could be read as a business document. */
    public Optional<Entry> firstEntry(SentInterchange interchange) {
        Span span = span(interchange);
        return span == null
                ? Optional.empty()
                : history
                        .entries(
                                EntryTable.SELECT + "and id >= ? and id <= ? order by id limit 1",
                                span.first,
                                span.last)
                        .stream()
                        .findFirst();
    }

    /** The results that its transactions got when its file was last judged, in order. They are read a page at a time. */
    public Iterator<TransactionResult> results(SentInterchange interchange) {
        Span own = Objects.requireNonNull(span(interchange));
        Span span = laterRuns(interchange, own).stream().reduce(own, (earlier, later) -> later);
        Stream<List<TransactionResults.Found>> pages = Stream.iterate(
                page(span, span.first - 1),
                page -> !page.isEmpty(),
                page -> page(span, page.get(page.size() - 1).id()));
        return pages.flatMap(List::stream).map(TransactionResults.Found::result).iterator();
    }

    /** The file that it came in. Empty while that is the one being recorded. */
    public Optional<RecordedFile> fileOf(SentInterchange interchange) {
        long seq = RowIds.evaluationOf(interchange.id());
        return history.layers().stream()
                .flatMap(layer -> layer
                        .sql()
                        .query(
                                "select id, file, sha256, accepted + partial + held + rejected + unchecked as transactions from evaluation where seq = ?",
                                row -> new RecordedFile(
                                        row.getString("id"),
                                        row.getString("file"),
                                        row.getString("sha256"),
                                        row.getInt("transactions")),
                                seq)
                        .stream())
                .findFirst();
    }

    /** The digests of the interchanges of the file that it came in, in order. */
    public List<String> digestsBeside(SentInterchange interchange) {
        long seq = RowIds.evaluationOf(interchange.id());
        return history.layers().stream()
                .flatMap(layer -> layer
                        .sql()
                        .query(
                                "select digest from interchange where id > ? and id < ? order by id",
                                row -> row.getString("digest"),
                                RowIds.before(seq),
                                RowIds.after(seq))
                        .stream())
                .toList();
    }

    /** A file by its evaluation's id and its name. */
    public record RecordedFile(String evaluation, String name, String sha256, int transactions) {}

    private List<SentInterchange> interchanges(EnvelopeParties parties, String control, boolean test) {
        return history.layers().stream()
                .flatMap(layer -> layer
                        .sql()
                        .query(
                                INTERCHANGES,
                                EnvelopeHistory::interchange,
                                RowReader.key(ControlNumbers.normal(control)),
                                parties.sender(),
                                parties.receiver(),
                                test)
                        .stream()
                        .filter(found -> layer.holds(found.id())))
                .toList();
    }

    /** Null for a group of our replies, which has no entries. */
    private @Nullable Span span(SentEnvelope envelope) {
        String table = envelope instanceof SentGroup ? "functional_group" : "interchange";
        return history.layers().stream()
                .flatMap(layer -> layer
                        .sql()
                        .query(
                                "select first_entry, last_entry from " + table
                                        + " where id = ? and first_entry is not null",
                                row -> span(layer, row),
                                envelope.id())
                        .stream())
                .findFirst()
                .orElse(null);
    }

    /** The same transactions in each evaluation that has judged the envelope's file again, oldest first. */
    private List<Span> laterRuns(SentEnvelope envelope, Span own) {
        long seq = RowIds.evaluationOf(envelope.id());
        JdbcSession ownSql = own.layer.sql();
        List<String> sha256 =
                ownSql.query("select sha256 from evaluation where seq = ?", row -> row.getString("sha256"), seq);
        if (sha256.isEmpty() || own.first > own.last) {
            return List.of();
        }
        long firstOrdinal = ownSql.number("select ordinal from entry where id = ?", own.first);
        long lastOrdinal = ownSql.number("select ordinal from entry where id = ?", own.last);
        List<Span> runs = new ArrayList<>();
        for (HistoryLayer layer : history.layers()) {
            for (long run : layer.sql()
                    .query(
                            "select seq from evaluation where sha256 = ? and seq > ? order by seq",
                            row -> row.getLong("seq"),
                            sha256.get(0),
                            seq)) {
                if (layer.holds(RowIds.before(run))) {
                    runs.addAll(layer.sql()
                            .query(
                                    "select min(id) as first_entry, max(id) as last_entry from entry where id > ? and id < ? and ordinal between ? and ?",
                                    row -> span(layer, row),
                                    RowIds.before(run),
                                    RowIds.after(run),
                                    firstOrdinal,
                                    lastOrdinal));
                }
            }
        }
        return runs;
    }

    private static Span span(HistoryLayer layer, ResultSet row) throws SQLException {
        return new Span(layer, row.getLong("first_entry"), row.getLong("last_entry"));
    }

    /** A repeat adds nothing to the entry that it repeats. */
    private void addEntries(List<Numbered> transactions, Map<Integer, List<Entry>> byOrdinal) {
        if (transactions.isEmpty()) {
            return;
        }
        Map<Long, Integer> ordinals = transactions.stream().collect(Collectors.toMap(Numbered::id, Numbered::ordinal));
        for (Entry entry : history.entries(
                EntryTable.SELECT + "and line = 0 and id >= ? and id <= ?",
                transactions.get(0).id,
                transactions.get(transactions.size() - 1).id)) {
            List<Entry> own = byOrdinal.computeIfAbsent(
                    Objects.requireNonNull(ordinals.get(entry.id())), ordinal -> new ArrayList<>(1));
            if (own.isEmpty() || entry.standing() != Standing.REPEATED) {
                own.add(entry);
            }
        }
    }

    private static List<Numbered> numbered(Span span) {
        return span.layer
                .sql()
                .query(
                        "select id, ordinal, control from entry where line = 0 and id >= ? and id <= ? order by id",
                        row -> new Numbered(row.getLong("id"), row.getInt("ordinal"), row.getString("control")),
                        span.first,
                        span.last);
    }

    private static List<TransactionResults.Found> page(Span span, long after) {
        return TransactionResults.read(
                span.layer.sql(), "id > ? and id <= ? order by id limit ?", after, span.last, History.MOST_EXPECTED);
    }

    private static <T> List<T> latest(List<T> all) {
        return all.subList(Math.max(0, all.size() - MOST_UNDER_ONE_NUMBER), all.size());
    }

    private static SentGroup group(ResultSet row) throws SQLException {
        Number acknowledged = (Number) row.getObject("acknowledged_at");
        Number transactions = (Number) row.getObject("transactions");
        return new SentGroup(
                row.getLong("id"),
                row.getString("utility"),
                row.getString("supplier"),
                Instant.ofEpochSecond(row.getLong("sent_at")),
                acknowledged == null ? null : Instant.ofEpochSecond(acknowledged.longValue()),
                transactions == null ? null : transactions.intValue());
    }

    private static SentInterchange interchange(ResultSet row) throws SQLException {
        String stamp = row.getString("stamp");
        return new SentInterchange(
                row.getLong("id"),
                Instant.ofEpochSecond(row.getLong("sent_at")),
                stamp == null ? null : LocalDateTime.parse(stamp),
                row.getString("digest"),
                row.getInt("sound") != 0);
    }
}

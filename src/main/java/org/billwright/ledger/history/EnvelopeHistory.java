package org.billwright.ledger.history;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.billwright.facts.Duns;
import org.billwright.facts.Entry;
import org.billwright.facts.SentEnvelope;
import org.billwright.facts.SentGroup;
import org.billwright.facts.SentInterchange;
import org.billwright.facts.SentTransaction;
import org.billwright.facts.Standing;
import org.billwright.ledger.db.ColumnValues;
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
    private static final int MAX_UNDER_ONE_NUMBER = 100;

    private static final String GROUPS = """
            select g.id, g.utility, g.supplier, g.sent_at, g.gs_sender, g.gs_receiver,
                (select min(a.made_at) from acknowledgment a where a.group_id = g.id and a.evaluation_seq < ? and a.made_at <= ? and %s
                    and a.evaluation_seq not in (select seq from voided_evaluation where after_seq < ?)) as acknowledged_at,
                (select l.ordinal - f.ordinal + 1 from entry f, entry l
                    where f.id = g.first_entry and l.id = g.last_entry) as transactions
            from functional_group g where g.control = ? and g.functional_id = ? and g.test = ? order by g.id""".formatted(HistoryLayer.NOT_WITHDRAWN);

    private static final String INTERCHANGES =
            "select id, sent_at, stamp, digest, sound from interchange where control = ? and sender = ? and receiver = ? and test = ? order by id";

    /** The entries of an envelope, both ends included. */
    private record EntryRange(HistoryLayer layer, long first, long last) {}

    private record TransactionRow(long id, int ordinal, String control) {}

    private final History history;

    EnvelopeHistory(History history) {
        this.history = history;
    }

    /** The groups that went between these two GS parties, in this direction, under this control number, with the 997s up to that moment. */
    public List<SentGroup> groups(
            boolean test,
            String functionalId,
            String control,
            @Nullable String from,
            @Nullable String to,
            Instant answeredBy) {
        record Found(SentGroup group, String from, String to) {}
        Function<RowReader, Found> mapper =
                row -> new Found(group(row), row.text("gs_sender"), row.text("gs_receiver"));
        String number = ColumnValues.key(ControlNumbers.normal(control));
        return latest(history.layers().stream()
                .flatMap(layer -> layer.heldRows(
                        GROUPS,
                        mapper,
                        layer.beforeSeq(),
                        answeredBy,
                        layer.beforeSeq(),
                        layer.beforeSeq(),
                        number,
                        functionalId,
                        test))
                .filter(found -> from == null || (Duns.sameCompany(from, found.from) && Duns.sameCompany(to, found.to)))
                .map(Found::group)
                .toList());
    }

    /** The interchanges that have had this one's parties and ISA13, oldest first. */
    public List<SentInterchange> numberedLike(Interchange interchange) {
        return interchanges(EnvelopeParties.of(interchange), interchange.control(), interchange.test());
    }

    /** The interchanges with the ISA13 that this TA1 names, which went the other way from it. */
    public List<SentInterchange> answeredBy(RecordedTa1 ta1) {
        return latest(interchanges(
                ta1.parties().reversed(), ta1.reject().control(), ta1.receipt().test()));
    }

    /** Its transactions in order, each with its entries from every time that the file was judged. */
    public List<SentTransaction> transactionsOf(SentEnvelope envelope) {
        EntryRange span = span(envelope).orElse(null);
        if (span == null) {
            return List.of();
        }
        List<TransactionRow> own = numbered(span);
        Map<Integer, List<Entry>> entries = new HashMap<>();
        addEntries(own, entries);
        laterEvaluations(envelope, span).forEach(again -> addEntries(numbered(again), entries));
        return own.stream()
                .filter(each -> entries.containsKey(each.ordinal))
                .map(each -> new SentTransaction(each.control, Objects.requireNonNull(entries.get(each.ordinal))))
                .toList();
    }

    /** Empty if it had none that could be read as a business document. */
    public Optional<Entry> firstEntry(SentInterchange interchange) {
        return span(interchange)
                .flatMap(span ->
                        history.entries("id >= ? and id <= ? order by id limit 1", span.first, span.last).stream()
                                .findFirst());
    }

    /** The results that its transactions got when its file was last judged, in order. They are read a page at a time. */
    public Iterator<TransactionResult> results(SentInterchange interchange) {
        EntryRange own = span(interchange).orElseThrow();
        EntryRange span = laterEvaluations(interchange, own).stream().reduce(own, (earlier, later) -> later);
        return TransactionResults.between(span.first - 1, span.last + 1, read -> read.apply(span.layer.sql()))
                .iterator();
    }

    /** The file that it came in. Empty while that is the one being recorded. */
    public Optional<RecordedFile> fileOf(SentInterchange interchange) {
        return history.rows(
                        "select id, file, sha256, accepted + partial + held + rejected + unchecked as transactions from evaluation where seq = ?",
                        row -> new RecordedFile(
                                row.text("id"), row.text("file"), row.text("sha256"), row.integer("transactions")),
                        RowIds.evaluationOf(interchange.id()))
                .findFirst();
    }

    /** The digests of the interchanges of the file that it came in, in order. */
    public List<String> digestsOfSameFile(SentInterchange interchange) {
        long seq = RowIds.evaluationOf(interchange.id());
        String query = "select digest from interchange where id > ? and id < ? order by id";
        return history.rows(query, row -> row.text("digest"), RowIds.before(seq), RowIds.after(seq))
                .toList();
    }

    /** A file by its evaluation's id and its name. */
    public record RecordedFile(String evaluation, String name, String sha256, int transactions) {}

    private List<SentInterchange> interchanges(EnvelopeParties parties, String control, boolean test) {
        String number = ColumnValues.key(ControlNumbers.normal(control));
        return history.layers().stream()
                .flatMap(layer -> layer.heldRows(
                        INTERCHANGES, EnvelopeHistory::interchange, number, parties.sender(), parties.receiver(), test))
                .toList();
    }

    /** Empty for a group of our replies, which has no entries. */
    private Optional<EntryRange> span(SentEnvelope envelope) {
        String table = envelope instanceof SentGroup ? "functional_group" : "interchange";
        String query = "select first_entry, last_entry from " + table + " where id = ? and first_entry is not null";
        return history.layers().stream()
                .flatMap(layer -> spans(layer, query, envelope.id()).stream())
                .findFirst();
    }

    /** The same transactions in each later evaluation of the envelope's file, oldest first. */
    private List<EntryRange> laterEvaluations(SentEnvelope envelope, EntryRange own) {
        long seq = RowIds.evaluationOf(envelope.id());
        JdbcSession ownSql = own.layer.sql();
        Optional<String> sha256 =
                ownSql.first("select sha256 from evaluation where seq = ?", row -> row.text("sha256"), seq);
        if (sha256.isEmpty() || own.first > own.last) {
            return List.of();
        }
        long firstOrdinal = ownSql.number("select ordinal from entry where id = ?", own.first);
        long lastOrdinal = ownSql.number("select ordinal from entry where id = ?", own.last);
        String later = "select seq from evaluation where sha256 = ? and seq > ? order by seq";
        String entries =
                "select min(id) as first_entry, max(id) as last_entry from entry where id > ? and id < ? and ordinal between ? and ?";
        List<EntryRange> runs = new ArrayList<>();
        for (HistoryLayer layer : history.layers()) {
            for (long run : layer.sql().query(later, row -> row.number("seq"), sha256.get(), seq)) {
                if (layer.holds(RowIds.before(run))) {
                    runs.addAll(
                            spans(layer, entries, RowIds.before(run), RowIds.after(run), firstOrdinal, lastOrdinal));
                }
            }
        }
        return runs;
    }

    private static List<EntryRange> spans(HistoryLayer layer, String query, Object... values) {
        return layer.sql()
                .query(
                        query,
                        row -> new EntryRange(layer, row.number("first_entry"), row.number("last_entry")),
                        values);
    }

    /** A repeat adds nothing to the entry that it repeats. */
    private void addEntries(List<TransactionRow> transactions, Map<Integer, List<Entry>> byOrdinal) {
        if (transactions.isEmpty()) {
            return;
        }
        Map<Long, Integer> ordinals =
                transactions.stream().collect(Collectors.toMap(TransactionRow::id, TransactionRow::ordinal));
        for (Entry entry : history.entries(
                "line = 0 and id >= ? and id <= ?",
                transactions.get(0).id,
                transactions.get(transactions.size() - 1).id)) {
            List<Entry> own = byOrdinal.computeIfAbsent(
                    Objects.requireNonNull(ordinals.get(entry.id())), ordinal -> new ArrayList<>(1));
            if (own.isEmpty() || entry.standing() != Standing.REPEATED) {
                own.add(entry);
            }
        }
    }

    private static List<TransactionRow> numbered(EntryRange span) {
        String query = "select id, ordinal, control from entry where line = 0 and id >= ? and id <= ? order by id";
        Function<RowReader, TransactionRow> mapper =
                row -> new TransactionRow(row.number("id"), row.integer("ordinal"), row.text("control"));
        return span.layer.sql().query(query, mapper, span.first, span.last);
    }

    private static <T> List<T> latest(List<T> all) {
        return all.subList(Math.max(0, all.size() - MAX_UNDER_ONE_NUMBER), all.size());
    }

    private static SentGroup group(RowReader row) {
        return new SentGroup(
                row.number("id"),
                row.text("utility"),
                row.textOrNull("supplier"),
                row.instant("sent_at"),
                row.instantOrNull("acknowledged_at"),
                row.integerOrNull("transactions"));
    }

    private static SentInterchange interchange(RowReader row) {
        String stamp = row.textOrNull("stamp");
        return new SentInterchange(
                row.number("id"),
                row.instant("sent_at"),
                stamp == null ? null : LocalDateTime.parse(stamp),
                row.text("digest"),
                row.flag("sound"));
    }
}

package org.billwright.ledger.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.billwright.facts.Entry;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.KeysetPages;
import org.billwright.ledger.db.RowReader;
import org.billwright.rules.facts.Effect;
import org.billwright.rules.facts.PossiblyRejected;
import org.billwright.rules.review.UnresolvedReject;
import org.jspecify.annotations.Nullable;

/** Partners' rejects that could not be tied to a transaction when they came. */
public final class UnresolvedRejects {

    /**
     * The answer that rejects.
     *
     * @param ordinal its position in its file; null for a TA1
     * @param account with the two references, what an 824 says of the transaction that it rejects
     */
    public record Answer(
            LedgerPartition partition,
            @Nullable String supplier,
            String set,
            @Nullable Integer ordinal,
            Instant at,
            @Nullable String account,
            @Nullable String reference,
            @Nullable String usageReference) {}

    /** One of them as it stands now. */
    public record Listed(Answer answer, UnresolvedReject reject, Source source) {}

    private record Stored(long id, Answer answer, int transactions, String message, Source source) {}

    private final History history;

    UnresolvedRejects(History history) {
        this.history = history;
    }

    /** Those of which this entry is a suspect. */
    public List<PossiblyRejected> about(Entry entry) {
        String query =
                "select id, rejected_at from unresolved_reject where id in (select reject_id from reject_suspect where entry_id = ?) and "
                        + HistoryLayer.NOT_WITHDRAWN;
        return history.layers().stream()
                .flatMap(layer -> layer.heldRows(
                        query,
                        row -> new PossiblyRejected(entry, row.instant("rejected_at")),
                        entry.id(),
                        layer.beforeSeq()))
                .toList();
    }

    /** Passes on those that had come by this moment, oldest first. */
    public void forEach(boolean test, Instant asOf, Consumer<Listed> each) {
        HistoryLayer layer = history.layers().get(0);
        String query = """
                select r.*, v.id as evaluation, v.file, null as line from unresolved_reject r join evaluation v on v.seq = r.id >> 32
                where r.id > ? and r.test = ? and r.rejected_at <= ? and r.withdrawn_seq is null order by r.id limit ?""";
        int size = History.BATCH_SIZE;
        KeysetPages.of(
                        size,
                        0L,
                        after -> layer.sql().query(query, UnresolvedRejects::read, after, test, asOf, size),
                        Stored::id)
                .flatMap(List::stream)
                .filter(stored -> layer.holds(stored.id))
                .map(this::listed)
                .forEach(each);
    }

    public static void insert(JdbcSession sql, long id, long answerId, Answer answer, Effect.LeaveUnresolved reject) {
        sql.insert(
                """
                insert into unresolved_reject (id, ordinal, answer_set, test, utility, supplier, account, reference,
                    usage_reference, rejected_at, transactions, message, answer_id) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                id,
                answer.ordinal,
                answer.set,
                answer.partition.test(),
                answer.partition.utility(),
                answer.supplier,
                answer.account,
                ColumnValues.key(answer.reference),
                answer.usageReference,
                answer.at,
                reject.count(),
                reject.message(),
                answerId);
        reject.suspects().stream()
                .map(suspect -> suspect.entry().id())
                .distinct()
                .forEach(entry ->
                        sql.insert("insert into reject_suspect (reject_id, entry_id) values (?, ?)", id, entry));
    }

    private Listed listed(Stored stored) {
        Answer answer = stored.answer;
        List<Entry> related = new ArrayList<>();
        if (answer.reference != null) {
            related.addAll(history.withReference(answer.partition, answer.reference));
        }
        if (answer.account != null) {
            related.addAll(
                    history.account(answer.partition, answer.account, null).entries());
        }
        related.removeIf(entry ->
                answer.supplier != null && !answer.supplier.equals(entry.item().supplier()));
        List<Entry> suspects =
                history.entries("id in (select entry_id from reject_suspect where reject_id = ?)", stored.id);
        return new Listed(
                answer,
                new UnresolvedReject(
                        stored.id,
                        answer.at,
                        stored.message,
                        answer.reference,
                        answer.usageReference,
                        suspects,
                        stored.transactions,
                        related),
                stored.source);
    }

    private static Stored read(RowReader row) {
        Answer answer = new Answer(
                LedgerPartition.read(row),
                row.textOrNull("supplier"),
                row.text("answer_set"),
                row.integerOrNull("ordinal"),
                row.instant("rejected_at"),
                row.textOrNull("account"),
                row.textOrNull("reference"),
                row.textOrNull("usage_reference"));
        return new Stored(row.number("id"), answer, row.integer("transactions"), row.text("message"), Source.read(row));
    }
}

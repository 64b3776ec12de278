package org.billwright.ledger.evaluations;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.billwright.facts.Finding;
import org.billwright.facts.Kind;
import org.billwright.facts.Receipt;
import org.billwright.facts.Verdict;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.KeysetPages;
import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/** Reads verdicts back from their entries. */
public final class TransactionResults {
    /** Gives each page its session, so that a slow reader need hold no snapshot open. */
    @FunctionalInterface
    public interface PageReader {
        List<Found> read(Function<JdbcSession, List<Found>> page);
    }

    public record Found(long id, TransactionResult result) {}

    private static final int PAGE = 1000;

    private TransactionResults() {}

    /** Those between two ids, neither included, in order and a page at a time. */
    public static Stream<TransactionResult> between(long low, long high, PageReader reader) {
        String condition = "id > ? and id < ? order by id limit ?";
        return KeysetPages.of(
                        PAGE, low, after -> reader.read(sql -> read(sql, condition, after, high, PAGE)), Found::id)
                .flatMap(List::stream)
                .map(Found::result);
    }

    static List<Found> read(JdbcSession sql, String condition, @Nullable Object... values) {
        List<Found> bare = withoutFindings(sql, condition, values);
        Map<Long, List<Finding>> findings =
                FindingTable.ofEntries(sql, bare.stream().map(Found::id).toList());
        return bare.stream()
                .map(found -> new Found(found.id, found.result.with(findings.getOrDefault(found.id, List.of()))))
                .toList();
    }

    static TransactionResult withWorstFinding(JdbcSession sql, long id) {
        return withoutFindings(sql, "id = ?", id).get(0).result.with(FindingTable.bySeverity(sql, id, 0, 1));
    }

    private static List<Found> withoutFindings(JdbcSession sql, String condition, @Nullable Object... values) {
        String query =
                "select id, ordinal, tx_set, control, kind, reference, utility, supplier, account, amount, received_at, test, verdict from entry where line = 0 and ";
        return sql.query(query + condition, row -> new Found(row.number("id"), result(row)), values);
    }

    private static TransactionResult result(RowReader row) {
        return new TransactionResult(
                row.integer("ordinal"),
                row.text("tx_set"),
                row.text("control"),
                row.constantOrNull("kind", Kind.class),
                row.textOrNull("reference"),
                row.textOrNull("utility"),
                row.textOrNull("supplier"),
                row.textOrNull("account"),
                row.moneyOrNull("amount"),
                new Receipt(row.instant("received_at"), row.flag("test")),
                row.constant("verdict", Verdict.class),
                List.of());
    }
}

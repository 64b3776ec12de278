package org.billwright.ledger.evaluations;

import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.facts.Kind;
import org.billwright.facts.Receipt;
import org.billwright.facts.Verdict;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/** Reads verdicts back from their entries. */
public final class TransactionResults {
    public record Found(long id, TransactionResult result) {}

    private TransactionResults() {}

    public static List<Found> read(JdbcSession sql, String condition, @Nullable Object... values) {
        List<Found> bare = withoutFindings(sql, condition, values);
        Map<Long, List<Finding>> findings =
                FindingTable.ofEntries(sql, bare.stream().map(Found::id).toList());
        return bare.stream()
                .map(found -> new Found(found.id, with(found.result, findings.getOrDefault(found.id, List.of()))))
                .toList();
    }

    static TransactionResult withGravestFinding(JdbcSession sql, long id) {
        return with(withoutFindings(sql, "id = ?", id).get(0).result, FindingTable.gravest(sql, id, 0, 1));
    }

    private static List<Found> withoutFindings(JdbcSession sql, String condition, @Nullable Object... values) {
        return sql.query(
                "select id, ordinal, tx_set, control, kind, reference, utility, supplier, account, amount, received_at, test, verdict from entry where line = 0 and "
                        + condition,
                row -> {
                    RowReader rowReader = new RowReader(row);
                    long id = rowReader.number();
                    return new Found(
                            id,
                            new TransactionResult(
                                    rowReader.count(),
                                    rowReader.requiredText(),
                                    rowReader.requiredText(),
                                    rowReader.constantOrNull(Kind.class),
                                    rowReader.text(),
                                    rowReader.text(),
                                    rowReader.text(),
                                    rowReader.text(),
                                    rowReader.money(),
                                    new Receipt(rowReader.instant(), rowReader.flag()),
                                    rowReader.constant(Verdict.class),
                                    List.of()));
                },
                values);
    }

    private static TransactionResult with(TransactionResult result, List<Finding> findings) {
        return new TransactionResult(
                result.ordinal(),
                result.set(),
                result.control(),
                result.kind(),
                result.reference(),
                result.utility(),
                result.supplier(),
                result.account(),
                result.amount(),
                result.receipt(),
                result.verdict(),
                findings);
    }
}

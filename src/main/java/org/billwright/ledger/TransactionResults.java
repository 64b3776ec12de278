package org.billwright.ledger;

import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.facts.Kind;
import org.billwright.facts.Receipt;
import org.billwright.facts.Verdict;
import org.jspecify.annotations.Nullable;

/** Reads verdicts back from their entries. */
final class TransactionResults {
    record Found(long id, TransactionResult result) {}

    private TransactionResults() {}

    static List<Found> read(Statements sql, String condition, @Nullable Object... values) {
        List<Found> bare = withoutFindings(sql, condition, values);
        Map<Long, List<Finding>> findings =
                Findings.ofEntries(sql, bare.stream().map(Found::id).toList());
        return bare.stream()
                .map(found -> new Found(found.id, with(found.result, findings.getOrDefault(found.id, List.of()))))
                .toList();
    }

    static TransactionResult withGravestFinding(Statements sql, long id) {
        return with(withoutFindings(sql, "id = ?", id).get(0).result, Findings.gravest(sql, id, 0, 1));
    }

    private static List<Found> withoutFindings(Statements sql, String condition, @Nullable Object... values) {
        return sql.query(
                "select id, ordinal, tx_set, control, kind, reference, utility, supplier, account, amount, received_at, test, verdict from entry where line = 0 and "
                        + condition,
                row -> {
                    Cells cells = new Cells(row);
                    long id = cells.number();
                    return new Found(
                            id,
                            new TransactionResult(
                                    cells.count(),
                                    cells.requiredText(),
                                    cells.requiredText(),
                                    cells.constantOrNull(Kind.class),
                                    cells.text(),
                                    cells.text(),
                                    cells.text(),
                                    cells.text(),
                                    cells.money(),
                                    new Receipt(cells.instant(), cells.flag()),
                                    cells.constant(Verdict.class),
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

package org.billwright.ledger;

import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.facts.Receipt;
import org.billwright.facts.Verdict;
import org.jspecify.annotations.Nullable;

/** Reads verdicts back from their entries. */
final class TransactionResults {
    record Found(long id, TransactionResult result) {}

    private TransactionResults() {}

    static List<Found> read(Statements sql, String condition, @Nullable Object... values) {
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
                                    Findings.ofEntry(sql, id)));
                },
                values);
    }
}

package org.billwright.ledger.evaluations;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.facts.Finding;
import org.billwright.facts.Kind;
import org.billwright.facts.Receipt;
import org.billwright.facts.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one transaction, as it was given. What the transaction does not state is null.
 *
 * @param ordinal its position among the file's transactions, from 1
 * @param control ST02
 */
public record TransactionResult(
        int ordinal,
        String set,
        String control,
        @Nullable Kind kind,
        @Nullable String reference,
        @Nullable String utility,
        @Nullable String supplier,
        @Nullable String account,
        @Nullable BigDecimal amount,
        Receipt receipt,
        Verdict verdict,
        List<Finding> findings) {
    TransactionResult with(List<Finding> others) {
        return new TransactionResult(
                ordinal, set, control, kind, reference, utility, supplier, account, amount, receipt, verdict, others);
    }
}

package org.billwright.publishing.impact;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.billwright.facts.Kind;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.TransactionResult;
import org.jspecify.annotations.Nullable;

/**
 * A recorded transaction that a draft would answer differently.
 *
 * @param transaction its position in the file, from 1
 * @param before the verdict under the tables in force, which need not be those that it was recorded under
 */
public record TransactionChange(
        String evaluation,
        String file,
        int transaction,
        LocalDate received,
        boolean test,
        String set,
        @Nullable Kind kind,
        @Nullable String reference,
        @Nullable String utility,
        @Nullable String account,
        @Nullable BigDecimal amount,
        Verdict before,
        Verdict after,
        List<FindingChange> findings) {

    static Optional<TransactionChange> between(Evaluation file, TransactionResult before, TransactionResult after) {
        List<FindingChange> findings = FindingChange.between(before.findings(), after.findings());
        if (findings.isEmpty() && before.verdict() == after.verdict()) {
            return Optional.empty();
        }
        TransactionResult known = after.utility() != null ? after : before;
        return Optional.of(new TransactionChange(
                file.id(),
                file.file(),
                known.ordinal(),
                MarketTime.dateOf(known.receipt().at()),
                known.receipt().test(),
                known.set(),
                known.kind(),
                known.reference(),
                known.utility(),
                known.account(),
                known.amount(),
                before.verdict(),
                after.verdict(),
                findings));
    }

    /** Without its sign, so that a credit does not hide a charge in a sum. */
    BigDecimal dollars() {
        return amount == null ? BigDecimal.ZERO : amount.abs();
    }
}

package org.billwright.output.json;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.jspecify.annotations.Nullable;

/** The verdict on one transaction, as commands and the API give it. The ordinal counts from 1 in its file. */
public record TransactionJson(
        int ordinal,
        String set,
        String control,
        @Nullable Kind kind,
        @Nullable String reference,
        @Nullable String utility,
        @Nullable String supplier,
        @Nullable String account,
        @Nullable BigDecimal amount,
        Instant receivedAt,
        boolean test,
        Verdict verdict,
        List<FindingJson> findings) {

    /** A transaction that a search has found, with only the most severe of its findings. */
    public record Match(
            String evaluation,
            String file,
            boolean voided,
            Standing standing,
            long findingCount,
            TransactionJson transaction) {
        public static Match of(TransactionSummary found) {
            return new Match(
                    found.evaluation(),
                    found.file(),
                    found.voided(),
                    found.standing(),
                    found.findings(),
                    TransactionJson.of(found.result()));
        }
    }

    public static TransactionJson of(TransactionResult result) {
        return new TransactionJson(
                result.ordinal(),
                result.set(),
                result.control(),
                result.kind(),
                result.reference(),
                result.utility(),
                result.supplier(),
                result.account(),
                result.amount(),
                result.receipt().at(),
                result.receipt().test(),
                result.verdict(),
                result.findings().stream().map(FindingJson::of).toList());
    }
}

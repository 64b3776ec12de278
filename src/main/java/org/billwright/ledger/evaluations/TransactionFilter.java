package org.billwright.ledger.evaluations;

import java.time.Instant;
import org.billwright.facts.Outcome;
import org.billwright.facts.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Which transactions to find. Null asks nothing.
 *
 * @param text an account or a reference
 * @param account of the transaction or of one of its lines, also as the number that it had before
 * @param supplier its DUNS, with or without the suffix
 * @param check that of one of its findings; the outcome and the code are asked of that same finding
 * @param from the earliest time of receipt
 * @param before the first time of receipt that is left out
 */
public record TransactionFilter(
        @Nullable String text,
        @Nullable String account,
        @Nullable String reference,
        @Nullable String utility,
        @Nullable String supplier,
        @Nullable String set,
        @Nullable Verdict verdict,
        @Nullable String check,
        @Nullable Outcome outcome,
        @Nullable String code,
        @Nullable Instant from,
        @Nullable Instant before,
        @Nullable Boolean test) {

    public static final TransactionFilter ALL =
            new TransactionFilter(null, null, null, null, null, null, null, null, null, null, null, null, null);
}

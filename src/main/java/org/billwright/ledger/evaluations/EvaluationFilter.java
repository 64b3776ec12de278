package org.billwright.ledger.evaluations;

import java.time.Instant;
import org.billwright.facts.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Which evaluations to list. Null asks nothing. The last four are met by a file of which one transaction meets them.
 *
 * @param file part of the file's name, in any case
 * @param from the earliest time of recording
 * @param before the first time of recording that is left out
 */
public record EvaluationFilter(
        @Nullable String file,
        @Nullable Instant from,
        @Nullable Instant before,
        @Nullable String utility,
        @Nullable String account,
        @Nullable Verdict verdict,
        @Nullable Boolean test) {
    public static final EvaluationFilter ALL = new EvaluationFilter(null, null, null, null, null, null, null);
}

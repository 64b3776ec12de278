package org.billwright.ledger.evaluations;

import java.time.Instant;
import java.util.List;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;

/**
 * The result for one file, without its transactions.
 *
 * @param ruleSet the version of the rules and tables that judged it
 * @param unreadable whether the file is not X12 at all
 * @param findings those about the file and its envelopes
 */
public record Evaluation(
        String id,
        String file,
        String ruleSet,
        Instant recordedAt,
        EvaluationOptions options,
        Counts counts,
        boolean unreadable,
        boolean voided,
        List<Finding> findings) {
    /** Whether anything in the file was rejected, in whole or in part, or held. */
    public boolean hasRejectOrHold() {
        return counts.partial() + counts.held() + counts.rejected() > 0
                || findings.stream().anyMatch(finding -> finding.outcome() == Outcome.REJECT);
    }
}

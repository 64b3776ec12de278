package org.billwright.evaluation;

import org.billwright.ledger.EvaluationRecord;

/**
 * The answer to a submission.
 *
 * @param repeat whether the same bytes had been recorded before, so that this is the stored result
 */
public record Evaluated(EvaluationRecord record, boolean repeat) {}

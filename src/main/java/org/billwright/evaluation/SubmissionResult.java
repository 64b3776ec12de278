package org.billwright.evaluation;

import org.billwright.ledger.evaluations.EvaluationRecord;

/**
 * The answer to a submission.
 *
 * @param repeat whether the same bytes had been recorded before, so that this is the stored result
 */
public record SubmissionResult(EvaluationRecord record, boolean repeat) {}

package org.billwright.evaluation;

import org.billwright.ledger.evaluations.EvaluationRecord;

/** The answer to a submission. A repeat is the stored result of the same bytes. */
public record SubmissionResult(EvaluationRecord record, boolean repeat) {}

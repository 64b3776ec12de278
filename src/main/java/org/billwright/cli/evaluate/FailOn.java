package org.billwright.cli.evaluate;

import org.billwright.facts.Labelled;
import org.billwright.facts.Outcome;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationRecord;

/** {@code --fail-on}: what gives exit status 1. Each level includes those before it. */
enum FailOn implements Labelled {
    REJECT,
    UNCHECKED,
    WARN;

    boolean metBy(EvaluationRecord record) {
        Evaluation evaluation = record.evaluation();
        return switch (this) {
            case REJECT -> evaluation.faulty();
            case UNCHECKED -> REJECT.metBy(record) || evaluation.counts().unchecked() > 0;
            case WARN ->
                UNCHECKED.metBy(record)
                        || evaluation.findings().stream().anyMatch(finding -> finding.outcome() == Outcome.WARN)
                        || record.findingCounts().stream().anyMatch(count -> count.outcome() == Outcome.WARN);
        };
    }
}

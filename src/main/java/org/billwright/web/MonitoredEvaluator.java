package org.billwright.web;

import java.time.Duration;
import org.billwright.app.EvaluationService;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.ledger.evaluations.Counts;
import org.billwright.ledger.evaluations.Evaluation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How a server evaluates a file, so that each has its line in the log and its count in the metrics. */
public record MonitoredEvaluator(EvaluationService evaluations, Metrics metrics) {
    private static final Logger LOG = LoggerFactory.getLogger(MonitoredEvaluator.class);

    /** The log leaves out the file's name, which may be a customer's. */
    public SubmissionResult evaluate(Submission submission, EvaluationListener listener) {
        long start = System.nanoTime();
        SubmissionResult result = evaluations.evaluate(submission, listener);
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        Evaluation evaluation = result.record().evaluation();
        Counts counts = evaluation.counts();
        if (evaluations.records() && !result.repeat()) {
            metrics.recorded(counts);
        }
        String outcome = outcome(result);
        metrics.evaluated(outcome, time);
        LOG.info(
                "evaluation={} result={} by={} ruleSet={} accepted={} partial={} held={} rejected={} unchecked={} bytes={} millis={}",
                evaluation.id(),
                outcome,
                submission.options().author(),
                evaluation.ruleSet(),
                counts.accepted(),
                counts.partial(),
                counts.held(),
                counts.rejected(),
                counts.unchecked(),
                submission.file().toFile().length(),
                time.toMillis());
        return result;
    }

    private String outcome(SubmissionResult result) {
        if (!evaluations.records()) {
            return "dry-run";
        }
        if (result.repeat()) {
            return "repeat";
        }
        return result.record().evaluation().unreadable() ? "unreadable" : "recorded";
    }
}

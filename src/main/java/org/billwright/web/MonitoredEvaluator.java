package org.billwright.web;

import io.javalin.config.Key;
import io.javalin.http.Context;
import java.time.Duration;
import org.billwright.app.Application;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.Counts;
import org.billwright.ledger.evaluations.Evaluation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one way by which a server judges a file, so that each has its line in the log and its count in the metrics. */
public final class MonitoredEvaluator {
    static final Key<MonitoredEvaluator> KEY = new Key<>(MonitoredEvaluator.class.getName());

    private static final Logger LOG = LoggerFactory.getLogger(MonitoredEvaluator.class);

    private final Evaluator evaluator;
    private final Metrics metrics;

    MonitoredEvaluator(Application app, Metrics metrics) {
        this.evaluator = new Evaluator(app::ruleSet, app.clock());
        this.metrics = metrics;
    }

    /** That of the server which took this request. It may be used after the request has ended. */
    public static MonitoredEvaluator of(Context ctx) {
        return ctx.appData(KEY);
    }

    /** The log leaves out the file's name, which may be a customer's. */
    public SubmissionResult evaluate(Ledger ledger, Submission submission, EvaluationListener listener) {
        long start = System.nanoTime();
        SubmissionResult submissionResult = evaluator.evaluate(ledger, submission, listener);
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        Evaluation evaluation = submissionResult.record().evaluation();
        Counts counts = evaluation.counts();
        if (ledger.kept() && !submissionResult.repeat()) {
            metrics.recorded(counts);
        }
        String result = result(ledger, submissionResult);
        metrics.evaluated(result, time);
        LOG.info(
                "evaluation={} result={} by={} ruleSet={} accepted={} partial={} held={} rejected={} unchecked={} bytes={} millis={}",
                evaluation.id(),
                result,
                submission.options().author(),
                evaluation.ruleSet(),
                counts.accepted(),
                counts.partial(),
                counts.held(),
                counts.rejected(),
                counts.unchecked(),
                submission.file().toFile().length(),
                time.toMillis());
        return submissionResult;
    }

    private static String result(Ledger ledger, SubmissionResult submissionResult) {
        if (!ledger.kept()) {
            return "dry-run";
        }
        if (submissionResult.repeat()) {
            return "repeat";
        }
        return submissionResult.record().evaluation().unreadable() ? "unreadable" : "recorded";
    }
}

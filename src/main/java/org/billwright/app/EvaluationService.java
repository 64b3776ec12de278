package org.billwright.app;

import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOConsumer;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.SendingOrder;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.Activity;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.Evaluations;
import org.billwright.ledger.evaluations.TransactionSearch;
import org.billwright.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** Evaluates files against the ledger, and finds those that it has recorded. */
public final class EvaluationService {
    /** Evaluates against the ledger's history, and records nothing there. Its results can be read until it is closed. */
    public record DryRun(EvaluationService evaluations) implements AutoCloseable {
        @Override
        public void close() {
            evaluations.ledger.close();
        }
    }

    private final Ledger ledger;
    private final Supplier<RuleSet> inForce;
    private final Clock clock;
    private final Evaluator evaluator;

    EvaluationService(Ledger ledger, Supplier<RuleSet> inForce, Clock clock) {
        this.ledger = ledger;
        this.inForce = inForce;
        this.clock = clock;
        this.evaluator = new Evaluator(inForce, clock);
    }

    public DryRun dryRun() {
        return new DryRun(new EvaluationService(ledger.trial(), inForce, clock));
    }

    /** Whether what is evaluated here outlasts the process. */
    public boolean records() {
        return ledger.kept();
    }

    /** See {@link Evaluator#evaluate}. */
    public SubmissionResult evaluate(Submission submission, EvaluationListener listener) {
        return evaluator.evaluate(ledger, submission, listener);
    }

    /**
     * Takes files in the order in which they were sent, and passes their results on in the order given, each as soon as
     * those before it are done.
     */
    public <R> void inSendingOrder(
            List<IncomingFile> files,
            EvaluationOptions options,
            Function<IncomingFile, R> evaluate,
            IOConsumer<R> report)
            throws IOException {
        Map<Integer, R> waiting = new HashMap<>();
        int reported = 0;
        for (int position : SendingOrder.of(files, inForce.get(), options)) {
            waiting.put(position, evaluate.apply(files.get(position)));
            for (R due = waiting.remove(reported); due != null; due = waiting.remove(++reported)) {
                report.accept(due);
            }
        }
    }

    public Evaluations files() {
        return ledger.evaluations();
    }

    public TransactionSearch transactions() {
        return TransactionSearch.of(ledger);
    }

    /** @param utility its id; null for all */
    public Activity activity(@Nullable String utility, boolean test) {
        return new Activity(ledger, utility, test);
    }
}

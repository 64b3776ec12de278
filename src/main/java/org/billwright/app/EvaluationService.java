package org.billwright.app;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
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
import org.billwright.facts.MarketTime;
import org.billwright.facts.Verdict;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.Activity;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Evaluations;
import org.billwright.ledger.evaluations.FindingCount;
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

    /** The figures of a range of days, both ends included. */
    public record ActivityReport(
            LocalDate from,
            LocalDate to,
            List<Activity.DailyCount> dailyCounts,
            List<FindingCount> causes,
            BigDecimal rejectedDollars,
            BigDecimal heldDollars) {}

    private static final int DEFAULT_ACTIVITY_DAYS = 60;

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
        return new DryRun(new EvaluationService(ledger.dryRun(), inForce, clock));
    }

    /** Whether what is evaluated here outlasts the process. */
    public boolean records() {
        return ledger.persistent();
    }

    /** See {@link Evaluator#evaluate}. */
    public SubmissionResult evaluate(Submission submission, EvaluationListener listener) {
        return evaluator.evaluate(ledger, submission, listener);
    }

    public List<IncomingFile> sortedBySending(List<IncomingFile> files, EvaluationOptions options) {
        return SendingOrder.of(files, inForce.get(), options).stream()
                .map(files::get)
                .toList();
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

    public Evaluations recorded() {
        return ledger.evaluations();
    }

    public EvaluationRecord get(String id) {
        return ledger.evaluations().get(id);
    }

    /** Finds transactions in every recorded file. */
    public TransactionSearch transactions() {
        return TransactionSearch.of(ledger);
    }

    /** The last day, up to today, on which there was traffic; today if there never was. */
    public LocalDate latestDay(boolean test) {
        LocalDate today = MarketTime.dateOf(clock.instant());
        return new Activity(ledger, null, test).latestDay(today).orElse(today);
    }

    /** A null utility is all. Without dates it ends with the latest traffic, lest a quiet ledger look empty. */
    public ActivityReport activity(
            @Nullable String utility, boolean test, @Nullable LocalDate first, @Nullable LocalDate last) {
        Activity activity = new Activity(ledger, utility, test);
        LocalDate today = MarketTime.dateOf(clock.instant());
        LocalDate to = last != null ? last : activity.latestDay(today).orElse(today);
        LocalDate from = first != null ? first : to.minusDays(DEFAULT_ACTIVITY_DAYS - 1);
        return new ActivityReport(
                from,
                to,
                activity.dailyCounts(from, to),
                activity.causes(from, to),
                activity.dollarsWith(Verdict.REJECTED, from, to),
                activity.dollarsWith(Verdict.HELD, from, to));
    }
}

package org.billwright.evaluation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Fingerprint;
import org.billwright.io.TempFile;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.replies.OwnParty;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** Judges files against a ledger, and records them in it. Safe to share between threads. */
public final class Evaluator {
    private final Supplier<RuleSet> inForce;
    private final Clock clock;

    /** The rule set is asked for once for each file, which is then judged by it to the end. */
    public Evaluator(Supplier<RuleSet> inForce, Clock clock) {
        this.inForce = inForce;
        this.clock = clock;
    }

    /**
     * Records the file with its verdicts and replies in one commit. Whatever is wrong with its content is a finding.
     *
     * @throws BillwrightException if the options are wrong, or if the file or the ledger cannot be used; nothing is then recorded
     */
    public SubmissionResult evaluate(Ledger ledger, Submission given, EvaluationListener listener) {
        EvaluationOptions options = given.options().resolvedIn(ledger);
        EvaluationContext context = EvaluationContext.of(inForce.get(), options);
        // The file is read several times, with a wait for the ledger in between, and another process may replace it.
        try (TempFile copy = TempFile.isOpen(given.file()) ? null : TempFile.of(out -> Files.copy(given.file(), out))) {
            Submission submission = new Submission(given.name(), copy == null ? given.file() : copy.path(), options);
            String sha256 = Fingerprint.of(submission.file());
            return ledger.record(
                    () -> LockPlanner.of(context, submission.file(), sha256),
                    recording -> new FileEvaluation(context, recording, submission, clock).run(sha256, listener));
        } catch (IOException e) {
            throw cannotRead(given, e);
        } catch (UncheckedIOException e) {
            throw cannotRead(given, e.getCause());
        }
    }

    /**
     * Judges a recorded file again, with its own options, against history as it then stood. Nothing is recorded, so
     * the result can be read only within {@code reading}.
     */
    public <T> T replay(
            Ledger ledger, EvaluationRecord past, EvaluationListener listener, Function<EvaluationRecord, T> reading) {
        try (TempFile source = Uncheck.get(() -> TempFile.of(past::writeSource));
                Ledger dryRun = ledger.dryRunBefore(past)) {
            Evaluation evaluation = past.evaluation();
            Submission again = new Submission(evaluation.file(), source.path(), evaluation.options());
            return reading.apply(evaluate(dryRun, again, listener).record());
        }
    }

    /** For a caller that holds test transactions and puts them in an order of its own. They have a history to themselves. */
    public <T> T inTestHistory(UtilityProfile utility, Function<TransactionEvaluator, T> work) {
        RuleSet ruleSet = inForce.get();
        EvaluationContext context =
                EvaluationContext.of(ruleSet, new PartyLookup(ruleSet.tables(), Overrides.NONE), utility);
        try (Ledger scratch = Ledger.scratch()) {
            return scratch.record(
                    recording -> work.apply(new TransactionEvaluator(context, recording, new OwnParty(List.of()))));
        }
    }

    private static BillwrightException cannotRead(Submission submission, @Nullable IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file"
                : cause instanceof AccessDeniedException
                        ? "this user may not read it"
                        : String.valueOf(cause == null ? null : cause.getMessage());
        return BillwrightException.unavailable(
                submission.name() + " could not be evaluated, and nothing of it was recorded: " + reason + ".", cause);
    }
}

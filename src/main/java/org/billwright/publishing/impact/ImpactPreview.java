package org.billwright.publishing.impact;

import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.ReceivedFile;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.publishing.Difference;
import org.billwright.publishing.Draft;
import org.billwright.publishing.PublishedRuleSet;
import org.billwright.publishing.PublishedTables;
import org.billwright.rules.RuleSet;

/**
 * Evaluates the recorded files again under a draft, and compares with what the tables in force make of them. Each file
 * meets the history that it really met, so a changed verdict does not carry over into later files.
 */
public final class ImpactPreview {

    private final Ledger ledger;
    private final Draft draft;
    private final DateRange range;
    private final int version;
    private final RuleSet inForce;
    private final RuleSet drafted;

    public ImpactPreview(Ledger ledger, PublishedRuleSet published, Draft draft, DateRange range) {
        PublishedTables publishedTables = published.publisher().inForce();
        this.ledger = ledger;
        this.draft = draft;
        this.range = range;
        this.version = publishedTables.version();
        this.inForce = published.with(publishedTables);
        this.drafted = new RuleSet(inForce.rules(), draft.tables());
    }

    /**
     * Records nothing.
     *
     * @param progress hears of the share of all files that is done, and stops the preview by throwing
     * @param everyChange is given each change as it is found, while the impact lists only the first
     */
    public Impact run(EvaluationListener progress, Consumer<TransactionChange> everyChange) {
        List<ReceivedFile> files = range.files(ledger);
        PreviewProgress progressMeter = new PreviewProgress(files, progress);
        ImpactTally tally = new ImpactTally();
        List<Impact.Skipped> skipped = new ArrayList<>();
        long evaluated = 0;
        for (ReceivedFile file : files) {
            EvaluationRecord past = ledger.evaluations().get(file.evaluation());
            try {
                evaluated += evaluateAgain(past, progressMeter, everyChange.andThen(tally::add));
            } catch (BillwrightException e) {
                if (e.reason() == BillwrightException.Reason.UNAVAILABLE) {
                    throw e;
                }
                skipped.add(new Impact.Skipped(
                        file.evaluation(), past.evaluation().file(), String.valueOf(e.getMessage())));
            }
            progressMeter.nextFile();
        }
        return new Impact(
                version,
                draft.base().version(),
                range,
                Difference.between(inForce.tables(), draft.tables()),
                files.size() - skipped.size(),
                evaluated,
                tally.total().transactions(),
                tally.total().dollars(),
                tally.byVerdict(),
                tally.byCheck(),
                tally.first(),
                ScenarioChange.between(inForce, drafted),
                List.copyOf(skipped));
    }

    /**
     * The record is no baseline for a change: other tables, or another release, may have made it. It only spares the
     * second pass where the tables in force made it and the draft agrees.
     */
    private long evaluateAgain(
            EvaluationRecord past, PreviewProgress progressMeter, Consumer<TransactionChange> changes) {
        Evaluation file = past.evaluation();
        return replay(drafted, past, progressMeter.pass(0), after -> {
            if (file.ruleSet().equals(inForce.version())) {
                AtomicBoolean differs = new AtomicBoolean();
                long compared = compare(file, past, after, change -> differs.set(true));
                if (!differs.get()) {
                    return compared;
                }
            }
            return replay(inForce, past, progressMeter.pass(1), before -> compare(file, before, after, changes));
        });
    }

    private long replay(
            RuleSet ruleSet,
            EvaluationRecord past,
            EvaluationListener listener,
            Function<EvaluationRecord, Long> reading) {
        Clock then = Clock.fixed(past.evaluation().recordedAt(), ZoneOffset.UTC);
        return new Evaluator(() -> ruleSet, then).replay(ledger, past, listener, reading);
    }

    /** Returns how many of the transactions are in the range. */
    private long compare(
            Evaluation file, EvaluationRecord before, EvaluationRecord after, Consumer<TransactionChange> changes) {
        long compared = 0;
        Iterator<TransactionResult> old = before.transactions().iterator();
        Iterator<TransactionResult> now = after.transactions().iterator();
        while (old.hasNext() && now.hasNext()) {
            TransactionResult was = old.next();
            TransactionResult is = now.next();
            if (range.includes(was.receipt().at())) {
                compared++;
                TransactionChange.between(file, was, is).ifPresent(changes);
            }
        }
        return compared;
    }
}

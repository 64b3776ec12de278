package org.billwright.web.console.evaluate;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.app.UncheckedUtilities;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.tables.PartyLookup;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.jspecify.annotations.Nullable;

/** What a result's page or a run's offers about files that were unchecked, or that have been judged again. */
public record NextSteps(
        UncheckedUtilities utilities,
        Reevaluator.ResultOrRun target,
        boolean publishes,
        @Nullable ConsoleUrl later,
        List<DueReply> earlierReplies) {
    /** So that the page of a zip of thousands opens at once. */
    private static final int MAX_FILES = 200;

    public static NextSteps of(EvaluationRecord file, Application app) {
        String id = file.evaluation().id();
        boolean unchecked = file.evaluation().counts().unchecked() > 0;
        ConsoleUrl later = !unchecked || file.evaluation().voided()
                ? null
                : Reevaluator.latestResult(file)
                        .filter(latest -> !latest.equals(id))
                        .map(ConsoleUrls::result)
                        .orElse(null);
        return new NextSteps(
                unchecked ? Reevaluator.missingUtilities(file, app.parties()) : UncheckedUtilities.NONE,
                new Reevaluator.ResultOrRun(false, id),
                app.publishes(),
                later,
                DueReply.earlierOf(file));
    }

    static NextSteps of(UploadRun run, Application app) {
        PartyLookup lookup = app.parties();
        UncheckedUtilities utilities = run.evaluated()
                .map(SubmissionResult::record)
                .filter(file -> file.evaluation().counts().unchecked() > 0)
                .limit(MAX_FILES)
                .map(file -> Reevaluator.missingUtilities(file, lookup))
                .reduce(UncheckedUtilities.NONE, UncheckedUtilities::plus);
        return new NextSteps(utilities, new Reevaluator.ResultOrRun(true, run.id()), app.publishes(), null, List.of());
    }

    ConsoleUrl add(UncheckedUtilities.NamedUtility utility) {
        return target.addedTo(
                ConsoleUrls.NEW_UTILITY.with("duns", utility.duns()).with("name", utility.name()));
    }

    ConsoleUrl evaluateAgain() {
        return target.page().then("again");
    }
}

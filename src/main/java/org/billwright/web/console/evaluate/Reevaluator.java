package org.billwright.web.console.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.app.SubmissionBatch;
import org.billwright.app.UncheckedUtilities;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.tables.PartyLookup;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** Judges files again once the tables have the utility that they lacked. A dry run stays a dry run. */
public record Reevaluator(Application app, RecentRuns runs, UploadRunner runner) {
    /** What is to be judged again: one result, or the files that were handed in together. */
    public record ResultOrRun(boolean run, String id) {
        public static @Nullable ResultOrRun in(Query query) {
            String run = query.text("run");
            String result = query.text("result");
            return run != null ? new ResultOrRun(true, run) : result != null ? new ResultOrRun(false, result) : null;
        }

        public ConsoleUrl addedTo(ConsoleUrl url) {
            return url.with(run ? "run" : "result", id);
        }

        public ConsoleUrl page() {
            return run ? ConsoleUrl.to("/runs", id) : ConsoleUrls.result(id);
        }
    }

    /** Sends the browser to the new results, with this notice before any of its own. */
    public void evaluate(PageRequest request, ResultOrRun target, String notice) throws IOException {
        Optional<UploadRun> run = target.run() ? Optional.of(runs.get(target.id())) : runs.dryRunOf(target.id());
        List<UploadRun.File> files = run.map(UploadRun::files).orElseGet(() -> List.of(recorded(target.id())));
        boolean dryRun = run.isPresent() && run.get().dryRun() != null;
        PartyLookup lookup = app.parties();
        List<UploadRun.File> unchanged = new ArrayList<>();
        try (SubmissionBatch batch = new SubmissionBatch()) {
            for (UploadRun.File file : files) {
                SubmissionResult before = file.evaluated();
                boolean helped = before != null
                        && missingUtilities(before.record(), lookup).addedSince();
                // A new dry run starts from the ledger's history, so it needs all the files of the old one.
                if (before != null && (helped || dryRun)) {
                    EvaluationOptions options =
                            file.options().sentBy(request.caller().name());
                    boolean inLedger = !dryRun || before.repeat();
                    batch.add(
                            file.name(),
                            helped && inLedger ? options.evaluatingAgain() : options,
                            before.record()::writeSource);
                } else {
                    unchanged.add(file);
                }
            }
            if (batch.submissions().isEmpty()) {
                request.redirect(target.page(), (notice + " Nothing here is waiting to be judged again.").strip());
            } else {
                runner.runAndShow(
                        request,
                        batch.submissions(),
                        unchanged,
                        !dryRun,
                        (notice + " These are the new verdicts.").strip());
            }
        }
    }

    /** Nothing for a file that is void or has a later result, since that one stands. */
    static UncheckedUtilities missingUtilities(EvaluationRecord file, PartyLookup lookup) {
        boolean stands = file.evaluation().counts().unchecked() > 0
                && latestResult(file).equals(Optional.of(file.evaluation().id()));
        return stands ? UncheckedUtilities.of(file, lookup) : UncheckedUtilities.NONE;
    }

    static Optional<String> latestResult(EvaluationRecord file) {
        return file.ofSameBytes().stream().map(other -> other.evaluation().id()).reduce((earlier, later) -> later);
    }

    /** A file that was recorded before anybody said who we are is now answered for the company. */
    private UploadRun.File recorded(String id) {
        EvaluationRecord record = app.evaluations().get(id);
        EvaluationOptions was = record.evaluation().options();
        EvaluationOptions options = was.ownDuns().isEmpty() ? was.answeringAs(app.answersAs()) : was;
        return new UploadRun.File(record.evaluation().file(), options, new SubmissionResult(record, true), null);
    }
}

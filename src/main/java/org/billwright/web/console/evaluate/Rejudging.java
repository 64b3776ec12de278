package org.billwright.web.console.evaluate;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.billwright.evaluation.Directory;
import org.billwright.evaluation.Evaluated;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.web.Query;
import org.billwright.web.Services;
import org.billwright.web.access.Caller;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Links;
import org.billwright.web.console.ui.Visit;
import org.jspecify.annotations.Nullable;

/** Judges files again once the tables have the utility that they lacked. A trial stays a trial. */
public final class Rejudging {
    /** What is to be judged again: one result, or the files that were handed in together. */
    public record ResultOrRun(boolean run, String id) {
        public static @Nullable ResultOrRun in(Query query) {
            String run = query.text("run");
            String result = query.text("result");
            return run != null ? new ResultOrRun(true, run) : result != null ? new ResultOrRun(false, result) : null;
        }

        public Link addedTo(Link link) {
            return link.with(run ? "run" : "result", id);
        }

        public Link page() {
            return run ? Link.to("/runs", id) : Links.result(id);
        }
    }

    private final Services services;
    private final Runs runs;
    private final Runner runner;

    public Rejudging(Services services, Runs runs, Runner runner) {
        this.services = services;
        this.runs = runs;
        this.runner = runner;
    }

    /** Sends the browser to the new results, with this notice before any of its own. */
    public void judge(Context ctx, ResultOrRun target, String notice) throws IOException {
        Optional<Run> run = target.run() ? Optional.of(runs.get(target.id())) : runs.trialOf(target.id());
        List<Run.File> files = run.map(Run::files).orElseGet(() -> List.of(recorded(target.id())));
        boolean trial = run.isPresent() && run.get().trial() != null;
        Directory directory = services.directory();
        List<Run.File> unchanged = new ArrayList<>();
        try (Copies copies = new Copies()) {
            for (Run.File file : files) {
                Evaluated before = file.evaluated();
                boolean helped =
                        before != null && wanted(before.record(), directory).addedSince();
                // A new trial starts from the ledger's history, so it needs all the files of the old one.
                if (before != null && (helped || trial)) {
                    EvaluationOptions options =
                            file.options().sentBy(Caller.of(ctx).name());
                    boolean inLedger = !trial || before.repeat();
                    copies.add(
                            file.name(),
                            helped && inLedger ? options.judgingAgain() : options,
                            before.record()::writeSource);
                } else {
                    unchanged.add(file);
                }
            }
            if (copies.submissions().isEmpty()) {
                Visit.of(ctx)
                        .redirect(target.page(), (notice + " Nothing here is waiting to be judged again.").strip());
            } else {
                runner.runAndShow(
                        ctx,
                        copies.submissions(),
                        unchanged,
                        !trial,
                        (notice + " These are the new verdicts.").strip());
            }
        }
    }

    /** Nothing for a file that is void or has a later result, since that one stands. */
    static UncheckedUtilities wanted(EvaluationRecord file, Directory directory) {
        boolean stands = file.evaluation().counts().unchecked() > 0
                && latestResult(file).equals(Optional.of(file.evaluation().id()));
        return stands ? UncheckedUtilities.of(file, directory) : UncheckedUtilities.NONE;
    }

    static Optional<String> latestResult(EvaluationRecord file) {
        return file.ofSameBytes().stream().map(other -> other.evaluation().id()).reduce((earlier, later) -> later);
    }

    /** A file that was recorded before anybody said who we are is now answered for the company. */
    private Run.File recorded(String id) {
        EvaluationRecord record = services.ledger().evaluations().get(id);
        EvaluationOptions was = record.evaluation().options();
        EvaluationOptions options = was.ownDuns().isEmpty() ? was.answeringAs(services.answersAs()) : was;
        return new Run.File(record.evaluation().file(), options, new Evaluated(record, true), null);
    }
}

package org.billwright.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.billwright.evaluation.Evaluated;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Submission;
import org.billwright.facts.Refusal;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Ledger;
import org.billwright.web.access.Caller;
import org.billwright.web.access.Need;
import org.jspecify.annotations.Nullable;

/** Takes a file and answers with its result. A rejection is a result, and so is a file that is not X12. */
record EvaluationRoutes(Services services) implements Routes {

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(PastEvaluationRoutes.PATH, this::post, Need.SUBMIT);
    }

    private void post(Context ctx) throws IOException {
        Query query = Query.of(ctx, "utility", "dryRun", "again", "receivedAt", "set", "name");
        EvaluationOptions options = new EvaluationOptions(
                utility(query),
                services.answersAs(),
                query.instant("receivedAt", services.clock()),
                query.overrides(services.overrides()),
                query.flag("again"),
                Caller.of(ctx).name());
        boolean dryRun = query.flag("dryRun");
        String name = query.text("name");
        try (Uploads uploads = Uploads.receive(ctx, services.uploadLimit())) {
            Uploads.Upload upload = uploads.only();
            Submission submission =
                    new Submission(name == null ? upload.name() : FileNames.given(name), upload.file(), options);
            if (dryRun) {
                tryOut(ctx, submission);
            } else {
                record(ctx, submission);
            }
        }
    }

    /** A 404 would say that the route is missing, so an unknown utility is a bad request. */
    private @Nullable String utility(Query query) {
        String id = query.text("utility");
        try {
            return id == null
                    ? null
                    : services.ruleSet().get().tables().utilities().byId(id).id();
        } catch (Refusal refusal) {
            throw refusal.reason() == Refusal.Reason.NOT_FOUND
                    ? Refusal.invalid(Objects.toString(refusal.getMessage()))
                    : refusal;
        }
    }

    private void record(Context ctx, Submission submission) throws IOException {
        Evaluated evaluated = Intake.of(ctx).evaluate(services.ledger(), submission, EvaluationListener.NONE);
        ctx.status(evaluated.repeat() ? HttpStatus.OK : HttpStatus.CREATED)
                .header("Location", PastEvaluationRoutes.url(evaluated.record()));
        Responses.json(ctx, EvaluationJson.of(evaluated, true, PastEvaluationRoutes.links(evaluated.record())));
    }

    private void tryOut(Context ctx, Submission submission) throws IOException {
        try (Ledger trial = services.ledger().trial()) {
            Evaluated evaluated = Intake.of(ctx).evaluate(trial, submission, EvaluationListener.NONE);
            EvaluationRecord record = evaluated.record();
            List<ReplyJson> replies = record.replies().stream()
                    .map(reply -> ReplyJson.included(record, reply))
                    .toList();
            Responses.json(ctx, EvaluationJson.of(evaluated, false, replies));
        }
    }
}

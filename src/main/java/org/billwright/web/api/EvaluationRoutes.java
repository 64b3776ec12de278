package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.billwright.app.Application;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.SendingOrder;
import org.billwright.evaluation.files.TempFiles;
import org.billwright.evaluation.files.ZipExpander;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.output.FileNames;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.ReplyJson;
import org.billwright.output.json.ZipResultJson;
import org.billwright.rules.RuleSet;
import org.billwright.web.MonitoredEvaluator;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Caller;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;
import org.billwright.web.request.Uploads;
import org.jspecify.annotations.Nullable;

/** Takes a file, or a zip of them, and answers with the result. A rejection is a result, and so is a file that is not X12. */
record EvaluationRoutes(Application app) implements Routes {

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(RecordedEvaluationRoutes.PATH, this::post, Permission.SUBMIT);
    }

    private void post(Context ctx) throws IOException {
        Query query = Query.of(ctx, "utility", "dryRun", "again", "receivedAt", "set", "name");
        EvaluationOptions options = new EvaluationOptions(
                utility(query),
                app.answersAs(),
                query.instant("receivedAt", app.clock()),
                query.overrides(app.overrides()),
                query.flag("again"),
                Caller.of(ctx).name());
        boolean dryRun = query.flag("dryRun");
        String name = query.text("name");
        try (Uploads uploads = Uploads.receive(ctx, app.uploadLimit());
                TempFiles copies = TempFiles.forEvaluation(app.uploadLimit());
                Ledger trial = dryRun ? app.ledger().trial() : null) {
            Uploads.Upload upload = uploads.only();
            Submission submission =
                    new Submission(name == null ? upload.name() : FileNames.given(name), upload.file(), options);
            Ledger ledger = Objects.requireNonNullElse(trial, app.ledger());
            Optional<List<IncomingFile>> zipped = new ZipExpander(copies).expand(submission.name(), upload.file());
            if (zipped.isPresent()) {
                answerZip(ctx, ledger, submission, zipped.get());
            } else {
                answerFile(ctx, ledger, submission);
            }
        }
    }

    /** A 404 would say that the route is missing, so an unknown utility is a bad request. */
    private @Nullable String utility(Query query) {
        String id = query.text("utility");
        try {
            return id == null ? null : app.utilities().byId(id).id();
        } catch (BillwrightException failure) {
            throw failure.reason() == BillwrightException.Reason.NOT_FOUND
                    ? BillwrightException.invalid(Objects.toString(failure.getMessage()))
                    : failure;
        }
    }

    private static void answerFile(Context ctx, Ledger ledger, Submission submission) throws IOException {
        SubmissionResult result = evaluate(ctx, ledger, submission);
        if (ledger.kept()) {
            ctx.header("Location", RecordedEvaluationRoutes.url(result.record()));
        }
        Responses.json(ctx, json(result, ledger));
    }

    private void answerZip(Context ctx, Ledger ledger, Submission zip, List<IncomingFile> files) throws IOException {
        RuleSet ruleSet = app.ruleSet();
        Map<Integer, EvaluationJson> results = new TreeMap<>();
        for (int position : SendingOrder.of(files, ruleSet, zip.options())) {
            IncomingFile file = files.get(position);
            if (file instanceof IncomingFile.OnDisk readable) {
                Submission entry = new Submission(file.name(), readable.file(), zip.options());
                results.put(position, json(evaluate(ctx, ledger, entry), ledger));
            } else if (file instanceof IncomingFile.Unreadable failed) {
                results.put(
                        position,
                        EvaluationJson.unopened(
                                file.name(), ruleSet.version(), app.clock().instant(), failed.reason()));
            }
        }
        Responses.json(ctx, ZipResultJson.of(zip.name(), List.copyOf(results.values())));
    }

    /** The status is 201 once anything new has been recorded. */
    private static SubmissionResult evaluate(Context ctx, Ledger ledger, Submission submission) {
        SubmissionResult result = MonitoredEvaluator.of(ctx).evaluate(ledger, submission, EvaluationListener.NONE);
        if (ledger.kept() && !result.repeat()) {
            ctx.status(HttpStatus.CREATED);
        }
        return result;
    }

    private static EvaluationJson json(SubmissionResult result, Ledger ledger) {
        EvaluationRecord record = result.record();
        List<ReplyJson> replies = ledger.kept()
                ? RecordedEvaluationRoutes.links(record)
                : record.replies().stream()
                        .map(reply -> ReplyJson.included(record, reply))
                        .toList();
        return EvaluationJson.of(result, ledger.kept(), replies);
    }
}

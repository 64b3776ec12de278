package org.billwright.web.api;

import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.auth.Permission.SUBMIT;
import static org.billwright.web.request.Parameter.FILE_NAME;
import static org.billwright.web.request.Parameter.SET;
import static org.billwright.web.request.Parameter.TIME;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.text;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.app.EvaluationService;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.TempFiles;
import org.billwright.evaluation.files.ZipExpander;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.ReplyJson;
import org.billwright.output.json.ZipResultJson;
import org.billwright.web.Metrics;
import org.billwright.web.MonitoredEvaluator;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Caller;
import org.billwright.web.request.Query;
import org.billwright.web.request.Uploads;
import org.jspecify.annotations.Nullable;

/** Takes a file, or a zip of them, and answers with the result. A rejection is a result, and so is a file that is not X12. */
record EvaluationRoutes(Application app) {
    List<Route> routes() {
        return List.of(post(RecordedEvaluationRoutes.PATH, SUBMIT, "evaluate", "Evaluate a file, or a zip of files")
                .takes(
                        text("utility", "The utility's id. By default it is found by the DUNS in each transaction."),
                        flag("dryRun", "Record nothing. Each reply is then in the result, as `content`."),
                        flag("again", "Evaluate afresh what was not posted of a file that is already recorded."),
                        text("receivedAt", "In place of the ISA's date and time." + TIME),
                        SET,
                        FILE_NAME)
                .takesFile(
                        "One X12 file, or a zip of them, which is answered with a ZipResult. A rejected transaction is a result, and so is a file that is not X12.")
                .answers(EvaluationJson.class)
                .orAnswers(ZipResultJson.class)
                .status(200, "A dry run, or the stored result of the same bytes.")
                .status(201, "Recorded, at `Location`. Of a zip, at least one file was; it has no `Location`.")
                .by(this::receive));
    }

    private void receive(Context ctx, Query query) throws IOException {
        EvaluationOptions options = new EvaluationOptions(
                utility(query),
                app.answersAs(),
                query.instant("receivedAt", app.clock()),
                query.overrides(app.overrides()),
                query.flag("again"),
                Caller.of(ctx).name());
        boolean isDryRun = query.flag("dryRun");
        try (Uploads uploads = Uploads.receive(ctx, app.uploadLimit());
                TempFiles copies = TempFiles.forEvaluation(app.uploadLimit());
                EvaluationService.DryRun dryRun = isDryRun ? app.evaluations().dryRun() : null) {
            Uploads.Upload upload = uploads.only().named(query);
            EvaluationService evaluations = dryRun == null ? app.evaluations() : dryRun.evaluations();
            Optional<List<IncomingFile>> zipped = new ZipExpander(copies).expand(upload.name(), upload.file());
            if (zipped.isPresent()) {
                List<EvaluationJson> results = new ArrayList<>();
                evaluations.inSendingOrder(
                        zipped.get(), options, file -> evaluate(ctx, evaluations, file, options), results::add);
                Responses.json(ctx, ZipResultJson.of(upload.name(), results));
            } else {
                EvaluationJson result =
                        evaluate(ctx, evaluations, new Submission(upload.name(), upload.file(), options));
                if (evaluations.records()) {
                    ctx.header("Location", RecordedEvaluationRoutes.PATH + "/" + result.id());
                }
                Responses.json(ctx, result);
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

    private EvaluationJson evaluate(
            Context ctx, EvaluationService evaluations, IncomingFile file, EvaluationOptions options) {
        return file instanceof IncomingFile.OnDisk readable
                ? evaluate(ctx, evaluations, new Submission(file.name(), readable.file(), options))
                : EvaluationJson.unopened(
                        file.name(),
                        app.ruleSet().version(),
                        app.clock().instant(),
                        ((IncomingFile.Unreadable) file).reason());
    }

    /** The status is 201 once anything new has been recorded. */
    private static EvaluationJson evaluate(Context ctx, EvaluationService evaluations, Submission submission) {
        SubmissionResult result =
                new MonitoredEvaluator(evaluations, Metrics.of(ctx)).evaluate(submission, EvaluationListener.NONE);
        EvaluationRecord record = result.record();
        if (!evaluations.records()) {
            return EvaluationJson.of(
                    result,
                    false,
                    record.replies().stream()
                            .map(reply -> ReplyJson.included(record, reply))
                            .toList());
        }
        if (!result.repeat()) {
            ctx.status(HttpStatus.CREATED);
        }
        return EvaluationJson.of(result, true, RecordedEvaluationRoutes.links(record));
    }
}

package org.billwright.web.console.evaluate;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.billwright.evaluation.Evaluated;
import org.billwright.evaluation.Submission;
import org.billwright.facts.Labelled;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Evaluation;
import org.billwright.ledger.EvaluationFilter;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Intake;
import org.billwright.web.Query;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.ShippedFiles;
import org.billwright.web.Uploads;
import org.billwright.web.access.Caller;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Links;
import org.billwright.web.console.ui.Visit;

/** The first page, and what it sends. */
public final class EvaluatePages implements Routes {

    record Start(List<UtilityProfile> utilities, List<Evaluation> recent) {}

    private static final int RECENT = 8;
    private static final List<String> MODES = List.of("try", "record");

    private final Services services;
    private final Runs runs;
    private final Runner runner;

    public EvaluatePages(Services services, Runs runs) {
        this.services = services;
        this.runs = runs;
        this.runner = new Runner(services, runs);
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/", this::start, Need.READ);
        routes.post("/runs", this::upload, Need.SUBMIT);
        routes.post("/samples/{name}", this::sample, Need.SUBMIT);
        routes.get("/runs/{id}", ctx -> Visit.of(ctx).show("evaluate/run", runs.get(ctx.pathParam("id"))), Need.READ);
        routes.post("/runs/{id}/record", this::recordTried, Need.SUBMIT);
        routes.get("/progress/{ticket}", this::progress, Need.SUBMIT);
    }

    private void start(Context ctx) {
        List<Evaluation> recent = services.ledger().evaluations().list(EvaluationFilter.ALL, 0, RECENT).stream()
                .map(EvaluationRecord::evaluation)
                .toList();
        Visit.of(ctx)
                .show(
                        "evaluate/start",
                        new Start(services.ruleSet().get().tables().utilities().all(), recent));
    }

    private void upload(Context ctx) throws IOException {
        Query query = Query.of(ctx, "mode", "utility", "receivedAt", "again", "ticket");
        EvaluationOptions options = options(ctx, query);
        try (Uploads uploads = Uploads.receive(ctx, services.uploadLimit())) {
            run(
                    ctx,
                    query,
                    records(query),
                    uploads.all().stream()
                            .map(file -> new Submission(file.name(), file.file(), options))
                            .toList());
        }
    }

    private void sample(Context ctx) throws IOException {
        Query query = Query.of(ctx, "mode");
        Sample sample = Labelled.find(Sample.class, ctx.pathParam("name"))
                .orElseThrow(() -> Refusal.notFound("There is no such sample."));
        // The samples' parties are fictitious, so the company is none of them, and their replies would not be shown.
        EvaluationOptions options = options(ctx, query).answeringAs(List.of());
        try (Copies copies = new Copies()) {
            for (Map.Entry<String, byte[]> file :
                    ShippedFiles.in("samples/" + sample.label()).entrySet()) {
                copies.add(file.getKey(), options, out -> out.write(file.getValue()));
            }
            run(ctx, query, records(query), copies.submissions());
        }
    }

    /** History may have moved on since the trial, so the files are judged anew. */
    private void recordTried(Context ctx) throws IOException {
        Query query = Query.of(ctx, "ticket");
        try (Copies copies = new Copies()) {
            for (Evaluated tried : runs.get(ctx.pathParam("id"))
                    .evaluated()
                    .filter(result -> !result.repeat())
                    .toList()) {
                Evaluation evaluation = tried.record().evaluation();
                EvaluationOptions was = evaluation.options();
                EvaluationOptions options = new EvaluationOptions(
                        was.utility(),
                        was.as(),
                        was.receivedAt(),
                        was.overrides(),
                        was.again(),
                        Caller.of(ctx).name());
                copies.add(evaluation.file(), options, tried.record()::writeSource);
            }
            if (copies.submissions().isEmpty()) {
                throw Refusal.conflict("These files have all been recorded already.");
            }
            run(ctx, query, true, copies.submissions());
        }
    }

    private void progress(Context ctx) {
        runner.progress(ctx.pathParam("ticket")).ifPresentOrElse(ctx::json, () -> ctx.status(HttpStatus.NO_CONTENT));
    }

    private void run(Context ctx, Query query, boolean record, List<Submission> files) {
        Run run = runner.run(Intake.of(ctx), files, record, Objects.toString(query.text("ticket"), ""));
        Visit visit = Visit.of(ctx);
        Run.File first = run.files().get(0);
        Evaluated only = first.evaluated();
        if (files.size() > 1) {
            visit.redirect(run.link());
        } else if (only == null) {
            throw new Refusal(Refusal.Reason.UNAVAILABLE, Objects.toString(first.refusal()));
        } else if (only.repeat()) {
            visit.redirect(
                    Links.result(only.record().evaluation().id()),
                    first.name()
                            + " had been recorded already, so nothing was recorded now. This is its stored result.");
        } else {
            visit.redirect(Links.result(only.record().evaluation().id()));
        }
    }

    private EvaluationOptions options(Context ctx, Query query) {
        return new EvaluationOptions(
                query.text("utility"),
                services.answersAs(),
                query.instant("receivedAt", services.clock()),
                services.overrides(),
                query.flag("again"),
                Caller.of(ctx).name());
    }

    private static boolean records(Query query) {
        return "record".equals(query.oneOf("mode", MODES));
    }
}

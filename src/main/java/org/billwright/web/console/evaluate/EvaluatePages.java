package org.billwright.web.console.evaluate;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.billwright.evaluation.Evaluated;
import org.billwright.evaluation.IncomingFile;
import org.billwright.evaluation.ScratchCopies;
import org.billwright.evaluation.SendingOrder;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.ZipExpander;
import org.billwright.facts.Labelled;
import org.billwright.facts.Refusal;
import org.billwright.ledger.CompanySetup;
import org.billwright.ledger.Evaluation;
import org.billwright.ledger.EvaluationFilter;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Query;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.ShippedFiles;
import org.billwright.web.Uploads;
import org.billwright.web.access.Caller;
import org.billwright.web.access.Need;
import org.billwright.web.console.setup.SetupGuide;
import org.billwright.web.console.ui.Visit;

/** The first page, and what it sends. */
public final class EvaluatePages implements Routes {

    record Start(List<UtilityProfile> utilities, List<Evaluation> recent, SetupGuide setup) {}

    record RunPage(Run run, NextSteps next) {}

    private static final int RECENT = 8;
    private static final List<String> MODES = List.of("try", "record");

    private final Services services;
    private final Runs runs;
    private final Runner runner;
    private final Rejudging rejudging;

    public EvaluatePages(Services services, Runs runs, Runner runner, Rejudging rejudging) {
        this.services = services;
        this.runs = runs;
        this.runner = runner;
        this.rejudging = rejudging;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/", this::start, Need.READ);
        routes.post("/runs", this::upload, Need.SUBMIT);
        routes.post("/samples/{name}", this::sample, Need.SUBMIT);
        routes.get("/runs/{id}", this::showRun, Need.READ);
        routes.get("/runs/{id}/replies", this::replies, Need.READ);
        routes.post("/runs/{id}/again", ctx -> judgeAgain(ctx, true), Need.SUBMIT);
        routes.post("/results/{id}/again", ctx -> judgeAgain(ctx, false), Need.SUBMIT);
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
                        new Start(
                                services.ruleSet().get().tables().utilities().all(),
                                recent,
                                SetupGuide.at(CompanySetup.SetupStep.FILES, services)));
    }

    private void upload(Context ctx) throws IOException {
        Query query = Query.of(ctx, "mode", "utility", "receivedAt", "again", "ticket");
        EvaluationOptions options = options(ctx, query);
        boolean record = records(query);
        try (Uploads uploads = Uploads.receive(ctx, services.uploadLimit());
                ScratchCopies copies = ScratchCopies.forEvaluation(services.uploadLimit())) {
            ZipExpander zips = new ZipExpander(copies);
            List<IncomingFile> files = uploads.all().stream()
                    .flatMap(upload -> zips.filesIn(upload.name(), upload.file()).stream())
                    .toList();
            List<Submission> readable = new ArrayList<>();
            List<Run.File> unreadable = new ArrayList<>();
            for (int position : SendingOrder.of(files, services.ruleSet().get(), options)) {
                if (files.get(position) instanceof IncomingFile.OnDisk file) {
                    readable.add(new Submission(file.name(), file.file(), options));
                } else if (files.get(position) instanceof IncomingFile.Unreadable file) {
                    unreadable.add(new Run.File(file.name(), options, null, file.reason()));
                }
            }
            runner.runAndShow(ctx, readable, unreadable, record, "");
        }
    }

    private void showRun(Context ctx) {
        Run run = runs.get(ctx.pathParam("id"));
        Visit.of(ctx).show("evaluate/run", new RunPage(run, NextSteps.of(run, services)));
    }

    private void replies(Context ctx) throws IOException {
        Run run = runs.get(ctx.pathParam("id"));
        String name = run.trial() == null ? "replies.zip" : "trial-replies.zip";
        ReplyZip.write(run, Responses.download(ctx, name, "application/zip"));
    }

    private void judgeAgain(Context ctx, boolean run) throws IOException {
        Query.of(ctx, "ticket");
        rejudging.judge(ctx, new Rejudging.ResultOrRun(run, ctx.pathParam("id")), "");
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
            runner.runAndShow(ctx, copies.submissions(), List.of(), records(query), "");
        }
    }

    /** History may have moved on since the trial, so the files are judged anew. */
    private void recordTried(Context ctx) throws IOException {
        Query.of(ctx, "ticket");
        try (Copies copies = new Copies()) {
            for (Run.File file : runs.get(ctx.pathParam("id")).files()) {
                Evaluated tried = file.evaluated();
                if (tried != null && !tried.repeat()) {
                    copies.add(file.name(), file.options().sentBy(Caller.of(ctx).name()), tried.record()::writeSource);
                }
            }
            if (copies.submissions().isEmpty()) {
                throw Refusal.conflict("These files have all been recorded already.");
            }
            runner.runAndShow(ctx, copies.submissions(), List.of(), true, "");
        }
    }

    private void progress(Context ctx) {
        runner.progress(ctx.pathParam("ticket")).ifPresentOrElse(ctx::json, () -> ctx.status(HttpStatus.NO_CONTENT));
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

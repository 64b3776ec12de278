package org.billwright.web.console.evaluate;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.billwright.app.Application;
import org.billwright.app.ShippedFiles;
import org.billwright.app.SubmissionBatch;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.TempFiles;
import org.billwright.evaluation.files.ZipExpander;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Labelled;
import org.billwright.ledger.admin.CompanySetup;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Responses;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.setup.SetupGuide;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;
import org.billwright.web.request.Uploads;

/** The first page, and what it sends. */
public record EvaluatePages(Application app, RecentRuns runs, UploadRunner runner, Reevaluator reevaluator)
        implements Pages {

    record Start(List<UtilityProfile> utilities, List<Evaluation> recent, SetupGuide setup) {}

    record RunPage(UploadRun run, NextSteps next) {}

    private static final int RECENT = 8;

    @Override
    public void addTo(Router routes) {
        routes.get("/", this::start, Permission.READ);
        routes.post("/runs", this::upload, Permission.SUBMIT);
        routes.post("/samples/{name}", this::sample, Permission.SUBMIT);
        routes.get("/runs/{id}", this::showRun, Permission.READ);
        routes.get("/runs/{id}/replies", this::replies, Permission.READ);
        routes.post("/runs/{id}/again", request -> evaluateAgain(request, true), Permission.SUBMIT);
        routes.post("/results/{id}/again", request -> evaluateAgain(request, false), Permission.SUBMIT);
        routes.post("/runs/{id}/record", this::recordDryRun, Permission.SUBMIT);
        routes.get("/progress/{ticket}", this::progress, Permission.SUBMIT);
    }

    private void start(PageRequest request) {
        List<Evaluation> recent = app.evaluations().recorded().list(EvaluationFilter.ALL, 0, RECENT).stream()
                .map(EvaluationRecord::evaluation)
                .toList();
        request.show(
                "evaluate/start",
                new Start(app.utilities().all(), recent, SetupGuide.at(CompanySetup.SetupStep.FILES, app)));
    }

    private void upload(PageRequest request) throws IOException {
        Query query = request.query("mode", "utility", "receivedAt", "again", "ticket");
        EvaluationOptions options = options(request, query);
        boolean record = records(query);
        try (Uploads uploads = Uploads.receive(request.ctx(), app.uploadLimit());
                TempFiles copies = TempFiles.forEvaluation(app.uploadLimit())) {
            ZipExpander zips = new ZipExpander(copies);
            List<IncomingFile> files = uploads.all().stream()
                    .flatMap(upload -> zips.filesIn(upload.name(), upload.file()).stream())
                    .toList();
            List<Submission> readable = new ArrayList<>();
            List<UploadRun.File> unreadable = new ArrayList<>();
            for (IncomingFile incoming : app.evaluations().sortedBySending(files, options)) {
                if (incoming instanceof IncomingFile.OnDisk file) {
                    readable.add(new Submission(file.name(), file.file(), options));
                } else if (incoming instanceof IncomingFile.Unreadable file) {
                    unreadable.add(new UploadRun.File(file.name(), options, null, file.reason()));
                }
            }
            runner.runAndShow(request, readable, unreadable, record, "");
        }
    }

    private void showRun(PageRequest request) {
        UploadRun run = runs.get(request.pathParam("id"));
        request.show("evaluate/run", new RunPage(run, NextSteps.of(run, app)));
    }

    private void replies(PageRequest request) throws IOException {
        UploadRun run = runs.get(request.pathParam("id"));
        String name = run.dryRun() == null ? "replies.zip" : "trial-replies.zip";
        ReplyZip.write(run, Responses.download(request.ctx(), name, Responses.ZIP));
    }

    private void evaluateAgain(PageRequest request, boolean run) throws IOException {
        request.query("ticket");
        reevaluator.evaluate(request, new Reevaluator.ResultOrRun(run, request.pathParam("id")), "");
    }

    private void sample(PageRequest request) throws IOException {
        Query query = request.query("mode");
        Sample sample = Labelled.find(Sample.class, request.pathParam("name"))
                .orElseThrow(() -> BillwrightException.notFound("There is no such sample."));
        // The samples' parties are fictitious, so the company is none of them, and their replies would not be shown.
        EvaluationOptions options = options(request, query).answeringAs(List.of());
        try (SubmissionBatch batch = new SubmissionBatch()) {
            for (Map.Entry<String, byte[]> file :
                    ShippedFiles.in("samples/" + sample.label()).entrySet()) {
                batch.add(file.getKey(), options, out -> out.write(file.getValue()));
            }
            runner.runAndShow(request, batch.submissions(), List.of(), records(query), "");
        }
    }

    /** History may have moved on since the dry run, so the files are judged anew. */
    private void recordDryRun(PageRequest request) throws IOException {
        request.query("ticket");
        try (SubmissionBatch batch = new SubmissionBatch()) {
            for (UploadRun.File file : runs.get(request.pathParam("id")).files()) {
                SubmissionResult evaluated = file.evaluated();
                if (evaluated != null && !evaluated.repeat()) {
                    batch.add(
                            file.name(),
                            file.options().sentBy(request.caller().name()),
                            evaluated.record()::writeSource);
                }
            }
            if (batch.submissions().isEmpty()) {
                throw BillwrightException.conflict("These files have all been recorded already.");
            }
            runner.runAndShow(request, batch.submissions(), List.of(), true, "");
        }
    }

    private void progress(PageRequest request) {
        runner.progress(request.pathParam("ticket"))
                .ifPresentOrElse(request.ctx()::json, () -> request.ctx().status(HttpStatus.NO_CONTENT));
    }

    private static boolean records(Query query) {
        return "record".equals(query.oneOf("mode", List.of("try", "record")));
    }

    private EvaluationOptions options(PageRequest request, Query query) {
        return new EvaluationOptions(
                query.text("utility"),
                app.answersAs(),
                query.instant("receivedAt", app.clock()),
                app.overrides(),
                query.flag("again"),
                request.caller().name());
    }
}

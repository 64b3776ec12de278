package org.billwright.web.console.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.billwright.app.Application;
import org.billwright.app.EvaluationService;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.facts.BillwrightException;
import org.billwright.output.Formats;
import org.billwright.web.Metrics;
import org.billwright.web.MonitoredEvaluator;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.PageRequest;

/** Judges files one after another, and tells how far it has come. */
public final class UploadRunner {

    /** @param share of all the files, from 0 to 1 */
    record Progress(String text, double share) {}

    private static final int REPORT_EVERY = 200;

    private final Map<String, Progress> underWay = new ConcurrentHashMap<>();
    private final Application app;
    private final RecentRuns runs;

    public UploadRunner(Application app, RecentRuns runs) {
        this.app = app;
        this.runs = runs;
    }

    /**
     * Sends the browser to the list of the results, or to the only one.
     *
     * @param others listed with them, and not judged now
     * @param notice what that page says first; may be empty
     */
    void runAndShow(
            PageRequest request, List<Submission> files, List<UploadRun.File> others, boolean record, String notice) {
        UploadRun run = run(
                Metrics.of(request.ctx()),
                files,
                others,
                record,
                Objects.toString(request.ctx().queryParam("ticket"), ""));
        UploadRun.File first = run.files().get(0);
        SubmissionResult only = first.evaluated();
        if (run.files().size() > 1) {
            request.redirect(run.link(), notice);
        } else if (only == null) {
            throw new BillwrightException(
                    files.isEmpty() ? BillwrightException.Reason.INVALID : BillwrightException.Reason.UNAVAILABLE,
                    Objects.toString(first.error()));
        } else {
            request.redirect(
                    ConsoleUrls.result(only.record().evaluation().id()),
                    only.repeat()
                            ? first.name()
                                    + " had been recorded already, so nothing was recorded now. This is its stored result."
                            : notice);
        }
    }

    /** @param ticket the name under which the form that sent the files asks for their progress */
    private UploadRun run(
            Metrics metrics, List<Submission> files, List<UploadRun.File> others, boolean record, String ticket) {
        EvaluationService.DryRun dryRun = record ? null : app.evaluations().dryRun();
        MonitoredEvaluator evaluator =
                new MonitoredEvaluator(dryRun == null ? app.evaluations() : dryRun.evaluations(), metrics);
        List<UploadRun.File> done = new ArrayList<>();
        try {
            for (Submission file : files) {
                EvaluationListener listener = reporting(ticket, file.name(), done.size(), files.size());
                listener.progress(0, 0);
                done.add(evaluate(evaluator, file, listener));
            }
        } catch (RuntimeException | Error e) {
            if (dryRun != null) {
                dryRun.close();
            }
            throw e;
        } finally {
            underWay.remove(ticket);
        }
        List<UploadRun.File> all = Stream.concat(others.stream(), done.stream())
                .sorted(Comparator.comparing(file -> file.evaluated() == null))
                .toList();
        UploadRun run = new UploadRun(UUID.randomUUID().toString(), app.clock().instant(), dryRun, all);
        runs.add(run);
        return run;
    }

    Optional<Progress> progress(String ticket) {
        return Optional.ofNullable(underWay.get(ticket));
    }

    /** A file that cannot be taken does not stop the others. */
    private static UploadRun.File evaluate(MonitoredEvaluator evaluator, Submission file, EvaluationListener listener) {
        try {
            return new UploadRun.File(file.name(), file.options(), evaluator.evaluate(file, listener), null);
        } catch (BillwrightException failure) {
            return new UploadRun.File(file.name(), file.options(), null, failure.getMessage());
        }
    }

    private EvaluationListener reporting(String ticket, String name, int before, int files) {
        String which = files == 1 ? name : name + " (file " + (before + 1) + " of " + files + ")";
        return new EvaluationListener() {
            @Override
            public void progress(double share, int transactions) {
                if (transactions % REPORT_EVERY == 0) {
                    String count =
                            transactions == 0 ? "" : ": " + Formats.count(transactions, "transaction") + " so far";
                    underWay.put(ticket, new Progress("Judging " + which + count, (before + share) / files));
                }
            }
        };
    }
}

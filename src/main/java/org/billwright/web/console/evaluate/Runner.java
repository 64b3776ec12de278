package org.billwright.web.console.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Submission;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Ledger;
import org.billwright.web.Intake;
import org.billwright.web.Services;
import org.billwright.web.console.ui.Show;

/** Judges files one after another, and tells how far it has come. */
final class Runner {

    /** @param share of all the files, from 0 to 1 */
    record Progress(String text, double share) {}

    private static final int REPORT_EVERY = 200;

    private final Map<String, Progress> underWay = new ConcurrentHashMap<>();
    private final Services services;
    private final Runs runs;

    Runner(Services services, Runs runs) {
        this.services = services;
        this.runs = runs;
    }

    /** @param ticket the name under which the form that sent the files asks for their progress */
    Run run(Intake intake, List<Submission> files, boolean record, String ticket) {
        Ledger trial = record ? null : services.ledger().trial();
        List<Run.File> done = new ArrayList<>();
        try {
            for (Submission file : files) {
                EvaluationListener listener = reporting(ticket, file.name(), done.size(), files.size());
                listener.progress(0, 0);
                done.add(judge(intake, trial == null ? services.ledger() : trial, file, listener));
            }
        } catch (RuntimeException | Error e) {
            if (trial != null) {
                trial.close();
            }
            throw e;
        } finally {
            underWay.remove(ticket);
        }
        Run run = new Run(UUID.randomUUID().toString(), services.clock().instant(), trial, done);
        runs.add(run);
        return run;
    }

    Optional<Progress> progress(String ticket) {
        return Optional.ofNullable(underWay.get(ticket));
    }

    /** A file that cannot be taken does not stop the others. */
    private static Run.File judge(Intake intake, Ledger ledger, Submission file, EvaluationListener listener) {
        try {
            return new Run.File(file.name(), intake.evaluate(ledger, file, listener), null);
        } catch (Refusal refusal) {
            return new Run.File(file.name(), null, refusal.getMessage());
        }
    }

    private EvaluationListener reporting(String ticket, String name, int before, int files) {
        String which = files == 1 ? name : name + " (file " + (before + 1) + " of " + files + ")";
        return new EvaluationListener() {
            @Override
            public void progress(double share, int transactions) {
                if (transactions % REPORT_EVERY == 0) {
                    String count = transactions == 0 ? "" : ": " + Show.count(transactions, "transaction") + " so far";
                    underWay.put(ticket, new Progress("Judging " + which + count, (before + share) / files));
                }
            }
        };
    }
}

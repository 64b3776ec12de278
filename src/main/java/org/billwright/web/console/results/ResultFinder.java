package org.billwright.web.console.results;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Finding;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Evaluations;
import org.billwright.ledger.evaluations.RecordedTransaction;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.web.auth.Caller;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.evaluate.RecentRuns;
import org.billwright.web.console.evaluate.RecentRuns.DryRunLink;
import org.billwright.web.console.ui.Breadcrumb;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.Section;
import org.jspecify.annotations.Nullable;

/** Finds a file's result, whether it was recorded or only tried. */
record ResultFinder(Evaluations evaluations, RecentRuns runs) {

    /** How many decisions a page shows before it refers to the list of them all. */
    static final int DECISIONS = 10;

    /** Its dry run is null if it is recorded. */
    record File(EvaluationRecord record, @Nullable DryRunLink dryRun) {

        Evaluation evaluation() {
            return record.evaluation();
        }

        ConsoleUrl link() {
            return ConsoleUrls.result(evaluation().id());
        }

        boolean correctableBy(Caller caller) {
            return dryRun == null && !evaluation().voided() && caller.may(Permission.SUBMIT);
        }

        ConsoleUrl decisions() {
            return ConsoleUrl.to("/history/decisions")
                    .with("evaluation", evaluation().id());
        }

        Section section() {
            return dryRun == null ? Section.HISTORY : Section.EVALUATE;
        }

        List<Breadcrumb> above() {
            return List.of(
                    section().crumb(),
                    dryRun == null
                            ? new Breadcrumb("Files", ConsoleUrl.to("/history/files"))
                            : new Breadcrumb("Trial", dryRun.link()));
        }

        /** Each kind of reply has a file for each partner. */
        Collection<List<Reply>> replies() {
            return record.replies().stream()
                    .collect(Collectors.groupingBy(Reply::set, TreeMap::new, Collectors.toList()))
                    .values();
        }
    }

    Optional<File> find(String id) {
        return runs.dryRunResult(id)
                .map(result -> new File(result.record(), result.dryRun()))
                .or(() -> evaluations.find(id).map(record -> new File(record, null)));
    }

    File get(String id) {
        return find(id).orElseThrow(() -> BillwrightException.notFound("No result has the id " + id
                + ". If the file was only tried, its result is no longer kept: try it again."));
    }

    Optional<TransactionSummary> find(Finding.Evidence evidence) {
        return find(evidence.evaluation())
                .flatMap(file -> RecordedTransaction.of(file.record, evidence.transaction()))
                .map(RecordedTransaction::summary);
    }
}

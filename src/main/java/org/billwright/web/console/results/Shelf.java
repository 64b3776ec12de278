package org.billwright.web.console.results;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.billwright.facts.Finding;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Evaluation;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.FiledTransaction;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.Reply;
import org.billwright.ledger.TransactionSummary;
import org.billwright.web.access.Caller;
import org.billwright.web.access.Need;
import org.billwright.web.console.evaluate.Runs;
import org.billwright.web.console.evaluate.Trial;
import org.billwright.web.console.ui.Crumb;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Links;
import org.billwright.web.console.ui.Section;
import org.jspecify.annotations.Nullable;

/** Finds a file's result, whether it was recorded or only tried. */
record Shelf(Ledger ledger, Runs runs) {

    /** How many decisions a page shows before it refers to the list of them all. */
    static final int DECISIONS = 10;

    /** Its trial is null if it is recorded. */
    record File(EvaluationRecord record, @Nullable Trial trial) {

        Evaluation evaluation() {
            return record.evaluation();
        }

        Link link() {
            return Links.result(evaluation().id());
        }

        boolean correctableBy(Caller caller) {
            return trial == null && !evaluation().voided() && caller.may(Need.SUBMIT);
        }

        Link decisions() {
            return Link.to("/history/decisions").with("evaluation", evaluation().id());
        }

        Section section() {
            return trial == null ? Section.HISTORY : Section.EVALUATE;
        }

        List<Crumb> above() {
            return List.of(
                    section().crumb(),
                    trial == null ? new Crumb("Files", Link.to("/history/files")) : new Crumb("Trial", trial.link()));
        }

        /** Each kind of reply has a file for each partner. */
        Collection<List<Reply>> replies() {
            return record.replies().stream()
                    .collect(Collectors.groupingBy(Reply::set, TreeMap::new, Collectors.toList()))
                    .values();
        }
    }

    Optional<File> find(String id) {
        return runs.tried(id)
                .map(tried -> new File(tried.record(), tried.trial()))
                .or(() -> ledger.evaluations().find(id).map(record -> new File(record, null)));
    }

    File get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("No result has the id " + id
                + ". If the file was only tried, its result is no longer kept: try it again."));
    }

    Optional<TransactionSummary> find(Finding.Evidence evidence) {
        return find(evidence.evaluation())
                .flatMap(file -> FiledTransaction.of(file.record, evidence.transaction()))
                .map(FiledTransaction::summary);
    }
}

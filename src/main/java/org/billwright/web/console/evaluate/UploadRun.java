package org.billwright.web.console.evaluate;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.app.EvaluationService;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.TransactionFilter;
import org.billwright.ledger.evaluations.TransactionSearch;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.web.console.evaluate.RecentRuns.DryRunLink;
import org.billwright.web.console.ui.ConsoleUrl;
import org.jspecify.annotations.Nullable;

/** Files that were handed in together. The dry run is null if they were recorded. */
record UploadRun(String id, Instant endedAt, EvaluationService.@Nullable DryRun dryRun, List<File> files) {

    /** One file with its result or its error. The options are as handed in, before the company was filled in. */
    record File(
            String name,
            EvaluationOptions options,
            @Nullable SubmissionResult evaluated,
            @Nullable String error) {

        /** The transaction that most needs attention. */
        Optional<TransactionSummary> worst() {
            return evaluated == null
                    ? Optional.empty()
                    : TransactionSearch.within(evaluated.record()).find(TransactionFilter.ALL, 0, 1).stream()
                            .findFirst();
        }
    }

    ConsoleUrl link() {
        return ConsoleUrl.to("/runs", id);
    }

    DryRunLink asDryRun() {
        return new DryRunLink(link(), files.size());
    }

    long count(Verdict verdict) {
        return evaluated()
                .mapToLong(result -> result.record().evaluation().counts().of(verdict))
                .sum();
    }

    Stream<SubmissionResult> evaluated() {
        return files.stream().map(File::evaluated).filter(Objects::nonNull);
    }

    /** Empty unless this run is a dry run, and the evaluation is one of its own. */
    Optional<EvaluationRecord> dryRunResult(String evaluation) {
        return evaluated()
                .filter(result -> dryRun != null && !result.repeat())
                .map(SubmissionResult::record)
                .filter(record -> record.evaluation().id().equals(evaluation))
                .findFirst();
    }

    boolean hasReplies() {
        return evaluated().anyMatch(result -> !DueReply.allOf(result.record()).isEmpty());
    }

    void discard() {
        if (dryRun != null) {
            dryRun.close();
        }
    }
}

package org.billwright.web.console.evaluate;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.evaluation.Evaluated;
import org.billwright.facts.Verdict;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.TransactionFilter;
import org.billwright.ledger.TransactionSearch;
import org.billwright.ledger.TransactionSummary;
import org.billwright.web.console.ui.Link;
import org.jspecify.annotations.Nullable;

/**
 * Files that were handed in together.
 *
 * @param trial where they were tried; null if they were recorded
 */
record Run(String id, Instant endedAt, @Nullable Ledger trial, List<File> files) {

    /**
     * One file, with either its result or the reason why it has none.
     *
     * @param options as they were handed in, before the company was filled in
     */
    record File(
            String name,
            EvaluationOptions options,
            @Nullable Evaluated evaluated,
            @Nullable String refusal) {

        /** The transaction that most needs attention. */
        Optional<TransactionSummary> gravest() {
            return evaluated == null
                    ? Optional.empty()
                    : TransactionSearch.within(evaluated.record()).find(TransactionFilter.ALL, 0, 1).stream()
                            .findFirst();
        }
    }

    Link link() {
        return Link.to("/runs", id);
    }

    Trial asTrial() {
        return new Trial(link(), files.size());
    }

    long count(Verdict verdict) {
        return evaluated()
                .mapToLong(result -> result.record().evaluation().counts().of(verdict))
                .sum();
    }

    Stream<Evaluated> evaluated() {
        return files.stream().map(File::evaluated).filter(Objects::nonNull);
    }

    /** Empty unless this run is a trial, and the evaluation is one of its own. */
    Optional<EvaluationRecord> tried(String evaluation) {
        return evaluated()
                .filter(result -> trial != null && !result.repeat())
                .map(Evaluated::record)
                .filter(record -> record.evaluation().id().equals(evaluation))
                .findFirst();
    }

    boolean hasReplies() {
        return evaluated().anyMatch(result -> !DueReply.allOf(result.record()).isEmpty());
    }

    void discard() {
        if (trial != null) {
            trial.close();
        }
    }
}

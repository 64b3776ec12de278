package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.stream.StreamSupport;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.evaluations.Counts;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.jspecify.annotations.Nullable;

/**
 * The result for one file, as commands and the API give it.
 *
 * @param id null for a file that could not be opened
 * @param recorded whether the ledger keeps it, from this call or an earlier one
 * @param transactions read from the ledger each time they are walked; null in a list of evaluations
 */
public record EvaluationJson(
        @Nullable String id,
        String file,
        String ruleSet,
        boolean repeat,
        boolean recorded,
        Instant evaluatedAt,
        @Nullable String author,
        boolean unreadable,
        boolean voided,
        Counts counts,
        List<FindingJson> findings,
        List<ReplyJson> replies,
        List<Correction> corrections,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Iterable<TransactionJson> transactions) {

    public static EvaluationJson of(SubmissionResult result, boolean recorded, List<ReplyJson> replies) {
        EvaluationRecord record = result.record();
        return of(
                record,
                result.repeat(),
                recorded || result.repeat(),
                replies,
                () -> StreamSupport.stream(record.transactions().spliterator(), false)
                        .map(TransactionJson::of)
                        .iterator());
    }

    public static EvaluationJson unopened(String file, String ruleSet, Instant now, String message) {
        Finding finding = Finding.of(Finding.SYNTAX, Outcome.REJECT, message);
        return new EvaluationJson(
                null,
                file,
                ruleSet,
                false,
                false,
                now,
                null,
                true,
                false,
                Counts.NONE,
                List.of(FindingJson.of(finding)),
                List.of(),
                List.of(),
                List.of());
    }

    public static EvaluationJson withoutTransactions(EvaluationRecord record, List<ReplyJson> replies) {
        return of(record, false, true, replies, null);
    }

    private static EvaluationJson of(
            EvaluationRecord record,
            boolean repeat,
            boolean recorded,
            List<ReplyJson> replies,
            @Nullable Iterable<TransactionJson> transactions) {
        Evaluation evaluation = record.evaluation();
        return new EvaluationJson(
                evaluation.id(),
                evaluation.file(),
                evaluation.ruleSet(),
                repeat,
                recorded,
                evaluation.recordedAt(),
                evaluation.options().author(),
                evaluation.unreadable(),
                evaluation.voided(),
                evaluation.counts(),
                evaluation.findings().stream().map(FindingJson::of).toList(),
                replies,
                record.corrections(),
                transactions);
    }
}

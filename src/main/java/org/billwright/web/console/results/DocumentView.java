package org.billwright.web.console.results;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Line;
import org.billwright.facts.Transaction;
import org.billwright.ledger.evaluations.RecordedTransaction;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.Pager;
import org.jspecify.annotations.Nullable;

/** A transaction as its reader would have it on paper, with the results of the excerpt's lines by their numbers. */
record DocumentView(
        Transaction transaction,
        TransactionResult result,
        TransactionExcerpt excerpt,
        FindingsBySegment findings,
        TransactionAnchor anchor,
        Map<Integer, RecordedTransaction.LineResult> lineResults) {

    private static final int CHARTS = 4;

    static DocumentView of(
            Transaction transaction,
            RecordedTransaction recorded,
            TransactionExcerpt excerpt,
            FindingsBySegment findings,
            TransactionAnchor anchor) {
        int before = excerpt.lines().offset();
        Map<Integer, RecordedTransaction.LineResult> results =
                recorded.lines(before + 1, before + transaction.lines().size()).stream()
                        .collect(Collectors.toMap(RecordedTransaction.LineResult::line, Function.identity()));
        return new DocumentView(transaction, recorded.summary().result(), excerpt, findings, anchor, results);
    }

    Item item() {
        return transaction.item();
    }

    /** Its name and number, as far as the transaction gives them. */
    String party(@Nullable String number) {
        if (number == null) {
            return "";
        }
        return excerpt.segments().stream()
                .filter(segment -> segment.id().equals("N1") || segment.id().equals("NM1"))
                .filter(segment ->
                        segment.get(segment.id().equals("N1") ? 4 : 9).equals(number))
                .map(segment -> segment.get(segment.id().equals("N1") ? 2 : 3))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .map(name -> name + " (" + number + ")")
                .orElse(number);
    }

    @Nullable
    ConsoleUrl account(@Nullable String account) {
        return account == null || result.utility() == null
                ? null
                : ConsoleUrls.account(
                        result.utility(), account, result.receipt().test());
    }

    @Nullable
    ConsoleUrl reference(@Nullable String reference) {
        return reference == null ? null : ConsoleUrls.reference(reference);
    }

    /** In the whole transaction, of which the excerpt may start far in. */
    int number(Line line) {
        return excerpt.lines().offset() + line.item().line();
    }

    /** A page of the rows of a document that has no lines. */
    Pager rows(int count) {
        return Pager.of(anchor.here().at("document"), "lines", Math.max(1, anchor.lines()), Pager.DEFAULT_SIZE, count);
    }

    Pager charts(int count) {
        return Pager.of(anchor.here().at("document"), "charts", Math.max(1, anchor.charts()), CHARTS, count);
    }

    List<Finding> on(String segmentId) {
        return findings.on(excerpt.set().body().first(segmentId));
    }
}

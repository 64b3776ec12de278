package org.billwright.web.console.results;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Line;
import org.billwright.facts.Transaction;
import org.billwright.ledger.FiledTransaction;
import org.billwright.ledger.TransactionResult;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Links;
import org.billwright.web.console.ui.Pager;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as its reader would have it on paper.
 *
 * @param lineResults by line number, for the lines of the excerpt
 */
record Document(
        Transaction transaction,
        TransactionResult result,
        Excerpt excerpt,
        Pins pins,
        Bookmark bookmark,
        Map<Integer, FiledTransaction.LineResult> lineResults) {

    private static final int CHARTS = 4;

    static Document of(Transaction transaction, FiledTransaction filed, Excerpt excerpt, Pins pins, Bookmark bookmark) {
        int before = excerpt.lines().offset();
        Map<Integer, FiledTransaction.LineResult> results =
                filed.lines(before + 1, before + transaction.lines().size()).stream()
                        .collect(Collectors.toMap(FiledTransaction.LineResult::line, Function.identity()));
        return new Document(transaction, filed.summary().result(), excerpt, pins, bookmark, results);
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
    Link account(@Nullable String account) {
        return account == null || result.utility() == null
                ? null
                : Links.account(result.utility(), account, result.receipt().test());
    }

    @Nullable
    Link reference(@Nullable String reference) {
        return reference == null ? null : Links.reference(reference);
    }

    /** In the whole transaction, of which the excerpt may start far in. */
    int number(Line line) {
        return excerpt.lines().offset() + line.item().line();
    }

    /** A page of the rows of a document that has no lines. */
    Pager rows(int count) {
        return Pager.of(
                bookmark.here().at("document"), "lines", Math.max(1, bookmark.lines()), Pager.USUAL_SIZE, count);
    }

    Pager charts(int count) {
        return Pager.of(bookmark.here().at("document"), "charts", Math.max(1, bookmark.charts()), CHARTS, count);
    }

    List<Finding> on(String segmentId) {
        return pins.on(excerpt.set().body().first(segmentId));
    }
}

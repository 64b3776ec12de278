package org.billwright.web.console.results;

import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a long transaction its address asks for. A number is 0 where it asks for none.
 *
 * @param findings like {@code lines}, {@code segments} and {@code charts}, the number of a page
 * @param segment the position of a segment to turn to
 * @param line the number of a line to turn to
 * @param account the account whose line to turn to
 * @param named whether every segment is opened to show its elements
 */
record TransactionAnchor(
        ConsoleUrl here,
        int findings,
        int lines,
        int segments,
        int charts,
        int segment,
        int line,
        @Nullable String account,
        boolean named) {

    static TransactionAnchor of(PageRequest request) {
        Query query = request.query("findings", "lines", "segments", "charts", "segment", "line", "account", "named");
        return new TransactionAnchor(
                request.here(),
                number(query, "findings"),
                number(query, "lines"),
                number(query, "segments"),
                number(query, "charts"),
                number(query, "segment"),
                number(query, "line"),
                query.text("account"),
                query.flag("named"));
    }

    /** The same findings, with the document and its segments at their start. */
    ConsoleUrl atStart() {
        return here.with("lines", null)
                .with("segments", null)
                .with("segment", null)
                .with("line", null)
                .with("account", null);
    }

    private static int number(Query query, String name) {
        return query.integer(name, 1, Integer.MAX_VALUE, 0);
    }
}

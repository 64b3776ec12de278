package org.billwright.output.text;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.accounts.reconciliation.Reconciliation;
import org.billwright.evaluation.BookRebuilder;
import org.billwright.output.Formats;
import org.billwright.rules.review.MonthFigure;

/** A reconciliation, and the result of a rebuild, as text. */
public final class BooksText {
    private BooksText() {}

    public static void print(Reconciliation reconciliation, PrintWriter out) {
        String days = "from " + reconciliation.from() + " to " + reconciliation.to();
        out.println(
                reconciliation.items().isEmpty()
                        ? "The ledger has nothing to reconcile " + days + "."
                        : "Reconciliation " + days);
        reconciliation.items().stream()
                .collect(Collectors.groupingBy(
                        close -> close.utility() + " and supplier " + Objects.toString(close.supplier(), "not stated"),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((parties, closes) -> {
                    TextTable table = new TextTable(Stream.concat(
                                    Stream.of("Month"),
                                    Stream.of(MonthFigure.values()).map(figure -> ">" + Formats.title(figure)))
                            .toArray(String[]::new));
                    closes.forEach(close -> table.row(Stream.concat(
                                    Stream.of(close.month()),
                                    Stream.of(MonthFigure.values())
                                            .map(figure -> TextTable.dollars(close.figure(figure))))
                            .toArray()));
                    out.println("\n" + parties);
                    out.print(table);
                });
        out.print(new WrappedText().notes(reconciliation.notes()));
    }

    public static void print(BookRebuilder.RebuiltBooks rebuilt, PrintWriter out) {
        out.println(summary(rebuilt));
    }

    public static String summary(BookRebuilder.RebuiltBooks rebuilt) {
        return "The books were rebuilt from " + Formats.count(rebuilt.transactions(), "transaction") + ", with "
                + (rebuilt.changed() == 0
                        ? "no change."
                        : Formats.count(rebuilt.changed(), "change") + " of standing.");
    }
}

package org.billwright.books;

import java.util.ArrayList;
import java.util.List;
import org.billwright.accounts.AccountQueries;
import org.billwright.accounts.statement.StatementBuilder;
import org.billwright.kit.Product;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.tables.exceptions.ExceptionKind;

/** A ledger's balances, exceptions and monthly figures as lines of text that do not depend on its own ids. */
public final class BooksDigest {
    private BooksDigest() {}

    public static List<String> of(Product product) {
        AccountQueries queries = new AccountQueries(product);
        List<String> lines = new ArrayList<>();
        for (String asOf : List.of("2026-07-15", SimulatedMarket.END.toString())) {
            queries.allRows(asOf).stream()
                    .filter(row -> row.exception() != ExceptionKind.VERDICT_DISPUTED)
                    .map(row -> "%s %s %s %s %s %s %s about %s"
                            .formatted(
                                    asOf,
                                    row.account(),
                                    row.exception(),
                                    row.reference(),
                                    row.id(),
                                    row.since(),
                                    row.amount(),
                                    row.estimate()))
                    .sorted()
                    .forEach(lines::add);
        }
        for (AccountIndex.Listed account :
                product.ledger().accounts().list(new AccountIndex.Filter(null, false, null), 0, Integer.MAX_VALUE)) {
            new StatementBuilder(product.ledger(), product.ruleSet(), product.overrides())
                    .of(account.utility(), false, account.account(), null).suppliers().stream()
                            .map(section -> account.account() + " " + section.supplier() + " " + section.balance() + " "
                                    + section.service())
                            .sorted()
                            .forEach(lines::add);
        }
        queries.reconcile("2026-01-01", SimulatedMarket.END.toString()).forEach(close -> lines.add(close.toString()));
        return lines;
    }
}

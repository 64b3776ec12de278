package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.billwright.books.BooksDigest;
import org.billwright.books.SimulatedMarket;
import org.billwright.cli.Cli;
import org.billwright.kit.Customer;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Usages;
import org.billwright.ledger.books.RebuildCursor;
import org.billwright.ledger.db.FormatOne;
import org.junit.jupiter.api.io.TempDir;

/** A ledger of the first release gets its books, and two nodes keep them as one does. */
class BooksUpgradeTest {
    private static final int ACCOUNTS = 1500;

    @OnBothDatabases
    void anUpgradeShowsItsProgressAndGoesOnAfterAKill(TestStore store, @TempDir Path data) throws IOException {
        List<Customer> customers = IntStream.range(0, ACCOUNTS)
                .mapToObj(i -> Customer.newYork().numbered("55%08d".formatted(i)))
                .toList();
        Customer wronglyBilled = customers.get(ACCOUNTS - 1);
        Customer overtaken = Customer.pennsylvania();
        try (Product old = Product.keeping(data)) {
            old.receive(EdiFile.of(customers.stream()
                    .map(each -> Usages.monthly(each, JANUARY))
                    .toList()));
            old.receive(EdiFile.of(customers.stream()
                    .map(each -> Invoices.original(each, JANUARY.using(each.equals(wronglyBilled) ? 100 : 1000)))
                    .toList()));
            old.set("history=complete")
                    .given(Enrollments.enrolled(overtaken))
                    .judge(Invoices.original(overtaken, JANUARY))
                    .isRejected("usage-reference", "CRI");
            old.given(Usages.monthly(overtaken, JANUARY));
            FormatOne.copy(old.ledger(), store);
        }

        try (ProductProcess upgrading = new ProductProcess(Map.of(), "exceptions", store.option())) {
            Await.until("the upgrade is under way", () -> upgrading.output().contains("%") || !upgrading.isAlive());
            assertThat(upgrading.output()).contains("Building the books");
            upgrading.kill();
        }
        assertThat(store.ledger().database().read(RebuildCursor::in))
                .hasValueSatisfying(cursor -> assertThat(cursor).isNotEqualTo(RebuildCursor.START));
        Cli.Run next = Cli.billwright("exceptions", store.option(), "--as-of", "2026-02-10", "--format", "json");

        assertThat(next.err()).contains("Building the books", "100%");
        assertThat(next.json()
                        .get("items")
                        .valueStream()
                        .map(row -> row.get("exception").asText() + " "
                                + row.get("account").asText()))
                .containsExactlyInAnyOrder(
                        "billing-error " + wronglyBilled.account(), "verdict-disputed " + overtaken.account());
        assertThat(Cli.billwright("accounts", "list", "--limit", 9999, store.option())
                        .err())
                .isEmpty();
    }

    @OnBothDatabases
    void twoNodesThatLoadAnAccountsFilesAtOnceEndWithTheBooksOfOne(TestStore store) {
        SimulatedMarket market = new SimulatedMarket(5, 2);
        List<EdiFile> files = market.files(SimulatedMarket.Order.SHUFFLED);
        List<Product> nodes =
                List.of(market.prepare(Product.on(store.ledger())), market.prepare(Product.on(store.openAnother())));

        IntStream.range(0, 2)
                .mapToObj(node -> Await.started(() -> IntStream.range(0, files.size())
                        .filter(i -> i % 2 == node)
                        .mapToObj(i -> nodes.get(node).receive(files.get(i)))
                        .toList()))
                .toList()
                .forEach(Await::result);

        try (Product alone = market.prepare(Product.open())) {
            market.files(SimulatedMarket.Order.AS_SENT).forEach(alone::receive);
            assertThat(BooksDigest.of(nodes.get(0))).containsExactlyElementsOf(BooksDigest.of(alone));
        }
    }
}

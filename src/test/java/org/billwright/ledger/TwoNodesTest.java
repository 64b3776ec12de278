package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.ledger.admin.TableVersions;
import org.billwright.ledger.db.DatabaseUrl;
import org.billwright.ledger.db.TestPostgres;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.Test;

/** Real servers on one PostgreSQL database. */
class TwoNodesTest {
    private static final int ACCOUNTS = 20;

    @Test
    void whenOneIsKilledInMidFileTheOtherTakesOver() throws IOException, SQLException {
        try (TestStore store = new TestStore(TestStore.Kind.POSTGRESQL);
                TestStore undisturbed = new TestStore(TestStore.Kind.SQLITE);
                ProductProcess one = ProductProcess.serving(store);
                ProductProcess two = ProductProcess.serving(store)) {
            one.post(file(0));
            two.post(file(1));

            try (Connection obstacle = stopFilesBeforeTheirLastRow(store)) {
                CompletableFuture<Optional<ProductProcess.Answer>> lost = Await.started(() -> one.tryPost(file(2)));
                Await.until(
                        "the first node has written all but its last row",
                        () -> PostgresLocks.awaited(store.ledger()) == 1);
                CompletableFuture<ProductProcess.Answer> resent = Await.started(() -> two.post(file(2)));
                Await.until("the second node waits for the first", () -> PostgresLocks.awaited(store.ledger()) == 2);

                one.kill();
                assertThat(Await.result(lost)).isEmpty();
                obstacle.rollback();

                assertThat(Await.result(resent).status()).isEqualTo(201);
            }
            IntStream.range(3, DependentFiles.FILES_IN_A_ROUND).forEach(i -> two.post(file(i)));

            assertThat(two.post(file(0)).json().get("repeat").asBoolean()).isTrue();
            IntStream.range(0, DependentFiles.FILES_IN_A_ROUND)
                    .forEach(i -> LedgerFeeder.submit(undisturbed.ledger(), file(i)));
            assertThat(Outcomes.of(store.ledger())).isEqualTo(Outcomes.of(undisturbed.ledger()));
            assertThat(LedgerDump.counted(store.ledger())).isEqualTo(LedgerDump.counted(undisturbed.ledger()));

            Tables tables = Tables.shipped();
            new TableVersions(store.ledger())
                    .append(
                            new TableVersion(
                                    1, "billing-desk", LedgerFeeder.CLOCK.instant(), "", tables.fingerprint(), null),
                            tables,
                            tables);
            assertThat(two.post(file(DependentFiles.FILES_IN_A_ROUND))
                            .json()
                            .get("ruleSet")
                            .asText())
                    .startsWith("v1-");
        }
    }

    @Test
    void aNodeOutlivesItsDatabaseGoingAwayInMidFile() throws IOException, SQLException {
        try (TestStore store = new TestStore(TestStore.Kind.POSTGRESQL);
                ProductProcess process = ProductProcess.serving(store)) {
            process.post(file(0));
            try (Connection obstacle = stopFilesBeforeTheirLastRow(store)) {
                CompletableFuture<ProductProcess.Answer> cutOff = Await.started(() -> process.post(file(1)));
                Await.until(
                        "the node has written all but its last row", () -> PostgresLocks.awaited(store.ledger()) == 1);

                TestPostgres.shared().stop();
                try {
                    assertThat(List.of(Await.result(cutOff), process.get("/health")))
                            .allSatisfy(answer -> {
                                assertThat(answer.status()).isEqualTo(503);
                                assertThat(answer.retryAfter()).isTrue();
                                assertThat(answer.body()).contains("the database does not answer");
                            });
                } finally {
                    TestPostgres.shared().start();
                }
                assertThat(obstacle.isValid(1)).isFalse();
            }

            Await.until("the node is well again", () -> process.get("/health").status() == 200);
            assertThat(process.post(file(1)).status()).isEqualTo(201);
            assertThat(LedgerFeeder.all(store.openAnother()))
                    .map(LedgerFeeder::source)
                    .containsExactly(file(0), file(1));
            assertThat(process.output()).doesNotContain(TestPostgres.PASSWORD);
        }
    }

    private static String file(int number) {
        return DependentFiles.file(number, ACCOUNTS);
    }

    private static Connection stopFilesBeforeTheirLastRow(TestStore store) throws SQLException {
        Connection connection = DatabaseUrl.parse(store.place()).source().getConnection();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("lock table evaluation in share mode");
        }
        return connection;
    }
}

package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.billwright.kit.Customer;
import org.billwright.kit.EdiFile;
import org.billwright.ledger.db.SqliteDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** What can befall a real server on a data folder, short of being killed. */
class ServedFolderTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final int MANY = 4000;

    private final TestStore store = new TestStore(TestStore.Kind.SQLITE);

    @TempDir
    Path home;

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void sigtermLetsTheFileUnderWayFinishAndBeAnswered() throws IOException {
        String file = EdiFile.of(DependentFiles.invoices(CUSTOMER, MANY)).text();
        try (ProductProcess process = ProductProcess.serving(store)) {
            process.get("/health");
            CompletableFuture<ProductProcess.Answer> answer = Await.started(() -> process.post(file));
            Await.until("the file is being recorded", () -> answer.isDone() || beingWritten());
            assertThat(answer).isNotDone();

            process.terminate();

            assertThat(Await.result(answer).json().at("/counts/accepted").asInt())
                    .isEqualTo(MANY);
            process.exitStatus();
            assertThat(process.temporaryFiles()).isEmpty();
        }
        assertThat(Path.of(store.place(), "ledger.db-wal")).doesNotExist();
        assertThat(LedgerFeeder.all(store.ledger())).map(LedgerFeeder::source).containsExactly(file);
    }

    /** A limit on the size of the server's files stands for the disk: past it, every write fails. */
    @Test
    void aFullDiskRefusesTheFileWholeAndTheServerGoesOnWhenThereIsRoom() throws IOException {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/usr/bin/prlimit")), "prlimit is not installed");
        try (ProductProcess process = ProductProcess.serving(store)) {
            for (int i = 0; i < 2; i++) {
                process.post(DependentFiles.file(i, 300));
            }
            Map<String, Integer> before = LedgerDump.counted(store.ledger());
            String file = DependentFiles.file(2, 300);

            Map<String, Long> rooms = Map.of(
                    "could not store the upload",
                    file.length() / 2L,
                    "disk failed or is full",
                    Files.size(Path.of(store.place(), "ledger.db-wal")) + 50_000);

            for (Map.Entry<String, Long> room : rooms.entrySet()) {
                limitFiles(process, room.getValue() + ":");
                ProductProcess.Answer refused = process.post(file);

                assertThat(refused.status()).as(refused.body()).isEqualTo(503);
                assertThat(refused.retryAfter()).isTrue();
                assertThat(refused.body()).contains(room.getKey());
                assertThat(process.get("/api/v1/evaluations")
                                .json()
                                .get("total")
                                .asInt())
                        .isEqualTo(2);
                assertThat(LedgerDump.counted(store.ledger())).isEqualTo(before);
            }

            limitFiles(process, "unlimited:");
            assertThat(process.post(file).json().at("/counts/accepted").asInt()).isEqualTo(300);
        }
    }

    @Test
    void commandsRunBesideAServerAndShareItsHistory() throws IOException {
        Path invoice = EdiFile.of(DependentFiles.invoices(CUSTOMER, 1)).writeTo(home.resolve("invoice.x12"));
        Path backup = home.resolve("backup");
        try (ProductProcess server = ProductProcess.serving(store)) {
            server.post(DependentFiles.file(0, 1));
            try (ProductProcess command = new ProductProcess(Map.of(), "evaluate", invoice, store.option())) {
                assertThat(command.exitStatus()).as(command::output).isZero();
            }
            assertThat(server.post(DependentFiles.file(2, 1))
                            .json()
                            .at("/counts/rejected")
                            .asInt())
                    .isEqualTo(1);

            try (PausedFile paused = new PausedFile(store.ledger(), DependentFiles.invoices(CUSTOMER, 2));
                    ProductProcess impatient = new ProductProcess(
                            Map.of("BILLWRIGHT_MAX_WAIT_SECONDS", "1"),
                            "evaluate",
                            invoice,
                            "--again",
                            store.option());
                    ProductProcess backingUp =
                            new ProductProcess(Map.of(), "backup", "--out", backup, store.option())) {
                assertThat(server.get("/health").status()).isEqualTo(200);
                assertThat(server.tryPost("/api/v1/evaluations?dryRun=true", DependentFiles.file(1, 1))
                                .map(ProductProcess.Answer::status))
                        .contains(200);
                assertThat(backingUp.exitStatus()).as(backingUp::output).isZero();
                assertThat(impatient.exitStatus()).isEqualTo(2);
                assertThat(impatient.output()).contains("Another file is still being recorded");
                try (Ledger restored = Ledger.open(backup)) {
                    assertThat(Outcomes.of(restored)).hasSize(3).isEqualTo(Outcomes.of(store.ledger()));
                }
                paused.finish();
            }
        }
    }

    private boolean beingWritten() {
        SQLiteDataSource source =
                SqliteDatabase.source(Path.of(store.place(), "ledger.db"), SQLiteConfig.SynchronousMode.FULL);
        source.setBusyTimeout(0);
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("begin immediate; rollback");
            return false;
        } catch (SQLException e) {
            return true;
        }
    }

    private static void limitFiles(ProductProcess process, String bytes) throws IOException {
        Process prlimit = new ProcessBuilder("/usr/bin/prlimit", "--pid=" + process.pid(), "--fsize=" + bytes).start();
        assertThat(Await.result(prlimit.onExit()).exitValue()).isZero();
    }
}

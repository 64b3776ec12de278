package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.billwright.ledger.admin.Backup;
import org.billwright.ledger.admin.LedgerCopier;
import org.billwright.web.ApiClient;
import org.billwright.web.SampleLedger;
import org.billwright.web.SampleReadings;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds for the ledger as a whole, tried with a row in every table. */
class EveryTableTest {
    private record Said(String request, boolean page, String text) {}

    private static List<Said> onSqlite;

    @BeforeAll
    static void read() {
        onSqlite = answers(TestStore.Kind.SQLITE);
    }

    @Test
    void everyRouteAndPageAnswersOnPostgresqlAsOnSqlite() {
        List<Said> onPostgresql = answers(TestStore.Kind.POSTGRESQL);

        assertThat(onPostgresql)
                .extracting(Said::request)
                .isEqualTo(onSqlite.stream().map(Said::request).toList());
        for (int i = 0; i < onSqlite.size(); i++) {
            Said expected = onSqlite.get(i);
            assertThat(onPostgresql.get(i).text().lines())
                    .as(expected.request())
                    .containsExactlyElementsOf(expected.text().lines().toList());
        }
    }

    @Test
    void noPageTurnsTextIntoMarkup() {
        List<Said> pages = onSqlite.stream().filter(Said::page).toList();

        assertThat(pages)
                .filteredOn(page -> page.text().contains("<injected"))
                .extracting(Said::request)
                .isEmpty();
        assertThat(pages)
                .filteredOn(page -> page.text().contains("&lt;injected"))
                .extracting(page -> page.request().replaceFirst("GET /(\\w+).*", "$1"))
                .contains("results", "history", "tables");
    }

    @OnBothDatabases
    void aBackupAndItsCopyHaveEveryRow(TestStore store, @TempDir Path backup) {
        try (TestServer server = TestServer.on(store.openAnother())) {
            SampleLedger.fill(server);
            Backup.write(store.ledger(), backup);
            Map<String, List<String>> rows = LedgerDump.of(store.ledger());
            rows.put("control_number_skip", List.of("{skipped=1000000}"));
            // That one has a row only while the books are being rebuilt.
            assertThat(rows.keySet())
                    .filteredOn(table -> rows.get(table).isEmpty())
                    .as("tables without a row of SampleLedger's")
                    .containsExactly("book_rebuild");
            try (Ledger restored = Ledger.open(backup);
                    TestStore copy = new TestStore(store.kind())) {
                LedgerCopier.copy(restored, copy.ledger());

                assertThat(LedgerDump.of(restored)).isEqualTo(rows);
                assertThat(LedgerDump.of(copy.ledger())).isEqualTo(rows);
            }
        }
    }

    /** Without what is random. An evaluation's id becomes its place in the ledger. */
    private static List<Said> answers(TestStore.Kind kind) {
        try (TestStore store = new TestStore(kind);
                TestServer server = TestServer.on(store.ledger())) {
            ApiClient client = SampleLedger.fill(server);
            SampleReadings.records(client);
            SampleReadings.findings(client);
            SampleReadings.pages(client);
            List<String> ids = LedgerFeeder.all(store.ledger()).stream()
                    .map(record -> record.evaluation().id())
                    .toList();
            return client.calls().stream()
                    .filter(call -> call.isText() && !call.path().contains("dryRun"))
                    .map(call -> new Said(
                            withoutIds(call.method() + " " + call.path(), ids),
                            call.isPage(),
                            withoutIds(call.text(), ids)))
                    .toList();
        }
    }

    private static String withoutIds(String text, List<String> ids) {
        String plain = text.replaceAll("\\p{XDigit}{8}(-\\p{XDigit}+){4}", "uuid");
        for (int i = 0; i < ids.size(); i++) {
            plain = plain.replace(ids.get(i), "evaluation-" + i);
        }
        return plain;
    }
}

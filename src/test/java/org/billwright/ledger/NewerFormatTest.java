package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Fingerprint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewerFormatTest {
    @OnBothDatabases
    void aNewerLedgerIsNeitherOpenedNorWrittenByAProcessThatHadItOpen(TestStore store) {
        Ledger running = store.ledger();
        upgrade(running);

        assertThatThrownBy(store::openAnother)
                .hasMessageContaining("has format 999")
                .hasMessageContaining("Use a newer release");
        assertThatThrownBy(() -> LedgerFeeder.submit(running, DependentFiles.file(0, 1)))
                .hasMessageContaining("has format 999");
        assertThat(LedgerDump.of(running).values()).allMatch(List::isEmpty);
    }

    @Test
    void aNewerFolderIsLeftByteForByteEvenWithTheLogOfACrash(@TempDir Path closed, @TempDir Path crashed)
            throws IOException {
        try (Ledger ledger = Ledger.open(closed)) {
            upgrade(ledger);
            for (String name : List.of("ledger.db", "ledger.db-wal")) {
                Files.copy(closed.resolve(name), crashed.resolve(name));
            }
        }

        for (Path folder : List.of(closed, crashed)) {
            Map<String, String> before = contents(folder);
            assertThatThrownBy(() -> Ledger.open(folder))
                    .isInstanceOf(BillwrightException.class)
                    .hasMessageContaining("It was left untouched");
            assertThat(contents(folder)).isEqualTo(before);
        }
    }

    private static void upgrade(Ledger ledger) {
        ledger.database().write(sql -> sql.update("""
                insert into flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
                values (999, '999', '', 'SQL', 'V999.sql', '', 0, true)"""));
    }

    /** SQLite must rebuild its index of the log, ledger.db-shm, even to read. */
    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : folder.toFile().list((parent, file) -> !file.endsWith("-shm"))) {
            contents.put(name, Fingerprint.of(folder.resolve(name)));
        }
        return contents;
    }
}

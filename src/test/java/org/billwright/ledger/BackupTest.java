package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Invoices;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path backup;

    @OnBothDatabases
    void aBackupTakenDuringAFileHoldsAllThatWasCommittedAndIsRestored(TestStore store) {
        Ledger ledger = store.ledger();
        IntStream.range(0, 5).forEach(i -> Clerk.submit(ledger, Traffic.file(i, 3)));
        Map<String, List<String>> committed = Rows.of(ledger);
        List<Long> givenSince = new ArrayList<>();

        try (PausedFile paused = new PausedFile(ledger, List.of(Invoices.original(Customer.newYork(), Cycle.MARCH)))) {
            assertThat(Backup.write(store.openAnother(), backup)).isEqualTo(5);
            givenSince.addAll(Clerk.controlNumbers(paused.finish()));
        }

        assertThat(backup.toFile().list()).containsExactly("ledger.db");
        try (Ledger folder = Ledger.open(backup);
                TestStore fresh = new TestStore(store.kind())) {
            Ledger restored = fresh.ledger();
            Transfer.copy(folder, restored);
            committed.put("control_number_skip", List.of("{skipped=1000000}"));
            assertThat(Rows.of(restored)).isEqualTo(committed);

            EvaluationRecord next = Clerk.submit(restored, Traffic.file(5, 3)).record();
            assertThat(Clerk.verdicts(next)).containsExactly("accepted", "rejected ABN", "rejected ABN");
            assertThat(Clerk.controlNumbers(next))
                    .isNotEmpty()
                    .allMatch(number -> number > Collections.max(givenSince));
        }
    }

    @OnBothDatabases
    void aPartnerFirstAnsweredAfterTheBackupGetsNoNumberTwice(Ledger ledger) {
        Backup.write(ledger, backup);
        List<Long> given =
                Clerk.controlNumbers(Clerk.submit(ledger, Traffic.file(2, 1)).record());

        try (Ledger restored = Ledger.open(backup)) {
            assertThat(Clerk.controlNumbers(
                            Clerk.submit(restored, Traffic.file(2, 1)).record()))
                    .hasSameSizeAs(given)
                    .doesNotContainAnyElementsOf(given);
        }
    }

    @OnBothDatabases
    void neitherABackupNorACopyGoesOverALedger(Ledger ledger) {
        Clerk.submit(ledger, Traffic.file(0, 1));
        Backup.write(ledger, backup);
        Map<String, List<String>> before = Rows.of(ledger);

        assertThatThrownBy(() -> Backup.write(ledger, backup)).hasMessageContaining("already holds a ledger");
        try (Ledger copy = Ledger.open(backup)) {
            assertThatThrownBy(() -> Transfer.copy(copy, ledger)).hasMessageContaining("nothing was copied");
        }
        assertThat(Rows.of(ledger)).isEqualTo(before);
    }
}

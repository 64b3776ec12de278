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
import org.billwright.ledger.admin.Backup;
import org.billwright.ledger.admin.LedgerCopier;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path backup;

    @OnBothDatabases
    void aBackupTakenDuringAFileHoldsAllThatWasCommittedAndIsRestored(TestStore store) {
        Ledger ledger = store.ledger();
        IntStream.range(0, 5).forEach(i -> LedgerFeeder.submit(ledger, DependentFiles.file(i, 3)));
        Map<String, List<String>> committed = LedgerDump.of(ledger);
        List<Long> givenSince = new ArrayList<>();

        try (PausedFile paused = new PausedFile(ledger, List.of(Invoices.original(Customer.newYork(), Cycle.MARCH)))) {
            assertThat(Backup.write(store.openAnother(), backup)).isEqualTo(5);
            givenSince.addAll(LedgerFeeder.controlNumbers(paused.finish()));
        }

        assertThat(backup.toFile().list()).containsExactly("ledger.db");
        try (Ledger folder = Ledger.open(backup);
                TestStore fresh = new TestStore(store.kind())) {
            Ledger restored = fresh.ledger();
            LedgerCopier.copy(folder, restored);
            committed.put("control_number_skip", List.of("{skipped=1000000}"));
            assertThat(LedgerDump.of(restored)).isEqualTo(committed);

            EvaluationRecord next =
                    LedgerFeeder.submit(restored, DependentFiles.file(5, 3)).record();
            assertThat(LedgerFeeder.verdicts(next)).containsExactly("accepted", "rejected ABN", "rejected ABN");
            assertThat(LedgerFeeder.controlNumbers(next))
                    .isNotEmpty()
                    .allMatch(number -> number > Collections.max(givenSince));
        }
    }

    @OnBothDatabases
    void aPartnerFirstAnsweredAfterTheBackupGetsNoNumberTwice(Ledger ledger) {
        Backup.write(ledger, backup);
        List<Long> given = LedgerFeeder.controlNumbers(
                LedgerFeeder.submit(ledger, DependentFiles.file(2, 1)).record());

        try (Ledger restored = Ledger.open(backup)) {
            assertThat(LedgerFeeder.controlNumbers(LedgerFeeder.submit(restored, DependentFiles.file(2, 1))
                            .record()))
                    .hasSameSizeAs(given)
                    .doesNotContainAnyElementsOf(given);
        }
    }

    @OnBothDatabases
    void neitherABackupNorACopyGoesOverALedger(Ledger ledger) {
        LedgerFeeder.submit(ledger, DependentFiles.file(0, 1));
        Backup.write(ledger, backup);
        Map<String, List<String>> before = LedgerDump.of(ledger);

        assertThatThrownBy(() -> Backup.write(ledger, backup)).hasMessageContaining("already holds a ledger");
        try (Ledger copy = Ledger.open(backup)) {
            assertThatThrownBy(() -> LedgerCopier.copy(copy, ledger)).hasMessageContaining("nothing was copied");
        }
        assertThat(LedgerDump.of(ledger)).isEqualTo(before);
    }
}

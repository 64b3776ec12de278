package org.billwright.ledger.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.billwright.io.TempFile;
import org.billwright.ledger.DependentFiles;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.LedgerFeeder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class DataFolderTest {
    @TempDir
    Path home;

    @Test
    void theFolderAndAllInItAreForTheOwnerAlone() throws IOException {
        Path made = home.resolve("new/data");
        Path given = Files.createDirectory(home.resolve("given"));
        Files.setPosixFilePermissions(given, PosixFilePermissions.fromString("rwxr-xr-x"));

        for (Path folder : List.of(made, given)) {
            try (Ledger ledger = Ledger.open(folder)) {
                LedgerFeeder.submit(ledger, DependentFiles.file(0, 1));
                assertThat(permissions(folder)).isEqualTo("rwx------");
                assertThat(folder.toFile().list())
                        .containsExactlyInAnyOrder("ledger.db", "ledger.db-wal", "ledger.db-shm", "ledger.lock");
                assertThat(folder.toFile().listFiles())
                        .allSatisfy(
                                file -> assertThat(permissions(file.toPath())).isEqualTo("rw-------"));
            }
        }
    }

    @Test
    void aFolderThatHoldsOtherThingsKeepsItsPermissionsAndTheLedgerInItDoesNot() throws IOException {
        Files.writeString(home.resolve("notes.txt"), "");
        Ledger.open(home).close();
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(home.resolve("ledger.db"), PosixFilePermissions.fromString("rw-r--r--"));

        Ledger.open(home).close();

        assertThat(permissions(home)).isEqualTo("rwxr-xr-x");
        assertThat(permissions(home.resolve("ledger.db"))).isEqualTo("rw-------");
    }

    @Test
    void saysWhyAFolderCannotBeUsed() throws IOException {
        Path file = Files.writeString(home.resolve("ledger.db"), "These words are no database.".repeat(10));

        assertThatThrownBy(() -> Ledger.open(file)).hasMessageEndingWith("it is a file, not a folder.");
        assertThatThrownBy(() -> Ledger.open(home))
                .hasMessageEndingWith("ledger.db is damaged, or is no ledger. Restore a backup.");
        assertThat(home.toFile().list()).containsExactly("ledger.db");
    }

    @Test
    void theTemporaryFilesOfAKilledProcessGoAfterADay() throws IOException {
        Instant now = LedgerFeeder.CLOCK.instant();
        String living = "billwright-" + ProcessHandle.current().pid() + "-1.tmp";
        for (String name : List.of("billwright-2000000000-1.tmp", living, "billwright-notes.tmp")) {
            Files.setLastModifiedTime(
                    Files.createFile(home.resolve(name)), FileTime.from(now.minus(Duration.ofHours(25))));
        }
        Files.setLastModifiedTime(
                Files.createFile(home.resolve("billwright-2000000000-2.tmp")),
                FileTime.from(now.minus(Duration.ofHours(23))));

        TempFile.deleteStale(home, now);

        assertThat(home.toFile().list())
                .containsExactlyInAnyOrder(living, "billwright-notes.tmp", "billwright-2000000000-2.tmp");
    }

    private static String permissions(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}

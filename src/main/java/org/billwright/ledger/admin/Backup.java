package org.billwright.ledger.admin;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import org.apache.commons.io.FileUtils;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.DataFolder;
import org.billwright.ledger.db.DatabaseFailures;
import org.billwright.ledger.db.SqliteDatabase;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;

/** A data folder with one snapshot of a ledger, which is taken while files go on being recorded. */
public final class Backup {
    /** More interchanges than one partner is answered between a backup and its restoring. ISA13 has room for 999. */
    static final int SKIPPED_CONTROL_NUMBERS = 1_000_000;

    private Backup() {}

    /** Returns how many evaluations it holds. The folder has a ledger only once that is whole, checked and on disk. */
    public static long write(Ledger ledger, Path target) {
        DataFolder folder = new DataFolder(target);
        if (folder.holdsLedger() || Files.exists(folder.log())) {
            throw BillwrightException.conflict(
                    target + " already holds a ledger, which was left as it is. Name a new folder.");
        }
        Path unfinished =
                target.resolve(DataFolder.LEDGER + "." + ProcessHandle.current().pid() + ".unfinished");
        try {
            folder.createPrivately(unfinished);
            ledger.database().snapshotInto(unfinished);
            long evaluations = finish(unfinished);
            sync(unfinished);
            Files.move(unfinished, folder.ledger());
            if (folder.isPosix()) {
                sync(target);
            }
            return evaluations;
        } catch (IOException | SQLException | JdbiException e) {
            throw BillwrightException.unavailable(
                    "No backup was written in " + target + ": " + DatabaseFailures.cause(e), e);
        } finally {
            FileUtils.deleteQuietly(unfinished.toFile());
        }
    }

    private static long finish(Path file) throws SQLException {
        try (Handle copy = Jdbi.open(SqliteDatabase.source(file, SQLiteConfig.SynchronousMode.FULL))) {
            copy.execute("insert into control_number_skip (skipped) values (?)", SKIPPED_CONTROL_NUMBERS);
            if (!copy.select("pragma quick_check(1)").mapTo(String.class).one().equals("ok")) {
                throw new SQLException("the copy came out damaged. Check both disks");
            }
            return copy.select("select count(*) from evaluation")
                    .mapTo(Long.class)
                    .one();
        }
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel =
                FileChannel.open(path, Files.isDirectory(path) ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }
}

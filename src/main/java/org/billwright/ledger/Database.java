package org.billwright.ledger;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.billwright.facts.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** One SQLite database: any number of readers, and writers that take turns. */
final class Database implements AutoCloseable {
    static final String FILE = "ledger.db";
    private static final int WAIT_FOR_TURN_MILLIS = Integer.getInteger("billwright.limit.waitSeconds", 120) * 1000;
    private static final int CACHE_KIB = 64 * 1024;

    private final Jdbi jdbi;
    private final Runnable onClose;

    /** SQLite's own waiting is by polling, which is slow and unfair among the threads of one server. */
    private final ReentrantLock turn = new ReentrantLock(true);

    private Database(SQLiteDataSource source, Runnable onClose) {
        this.jdbi = Jdbi.create(source);
        this.onClose = onClose;
        // By default Jdbi puts bound values, and so account numbers, into its messages.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
    }

    static Database in(Path folder) {
        try {
            createOwnersOnly(folder);
            SQLiteDataSource source = source(folder.resolve(FILE), SQLiteConfig.SynchronousMode.FULL);
            migrateAlone(source, folder);
            // While one connection stays open, closing another does not checkpoint and delete the write-ahead log.
            Handle keeper = Jdbi.create(source).open();
            keeper.createQuery("pragma journal_mode = wal").mapTo(String.class).one();
            keeper.createQuery("select turns from ledger_lock")
                    .mapTo(Long.class)
                    .one();
            return new Database(source, keeper::close);
        } catch (IOException | SQLException | JdbiException e) {
            throw new Refusal(Refusal.Reason.INVALID, "The data folder " + folder + " cannot be used: " + cause(e), e);
        }
    }

    static Database scratch() {
        ScratchFile file = ScratchFile.create();
        SQLiteDataSource source = source(file.path(), SQLiteConfig.SynchronousMode.OFF);
        source.getConfig().setJournalMode(SQLiteConfig.JournalMode.MEMORY);
        try (Connection connection = source.getConnection()) {
            Migrations.create(connection);
        } catch (SQLException e) {
            file.close();
            throw failure(e);
        }
        return new Database(source, file::close);
    }

    /** Reads from one snapshot. */
    <T> T read(Function<Handle, T> reading) {
        try {
            return jdbi.inTransaction(reading::apply);
        } catch (JdbiException e) {
            throw failure(e);
        }
    }

    /** Reads from one snapshot through plain statements. */
    <T> T query(Function<Statements, T> reading) {
        return read(handle -> {
            try (Statements sql = new Statements(handle)) {
                return reading.apply(sql);
            }
        });
    }

    /** Waits for its turn, then commits all that the work wrote, or none of it. */
    <T> T write(Function<Handle, T> work) {
        takeTurn();
        try {
            return read(handle -> {
                handle.execute("update ledger_lock set turns = turns + 1");
                return work.apply(handle);
            });
        } finally {
            turn.unlock();
        }
    }

    static Refusal failure(Exception e) {
        String cause = cause(e);
        return cause.contains("SQLITE_BUSY")
                ? busy()
                : new Refusal(
                        Refusal.Reason.UNAVAILABLE,
                        "The ledger cannot be read or written, and nothing was recorded: " + cause,
                        e);
    }

    @Override
    public void close() {
        onClose.run();
    }

    private void takeTurn() {
        try {
            if (!turn.tryLock(WAIT_FOR_TURN_MILLIS, TimeUnit.MILLISECONDS)) {
                throw busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        }
    }

    private static Refusal busy() {
        return new Refusal(
                Refusal.Reason.UNAVAILABLE,
                "Another file is still being recorded in this ledger, so nothing was recorded. Try again when it has finished.");
    }

    private static String cause(Exception e) {
        if (e instanceof FileAlreadyExistsException) {
            return "it is a file, not a folder.";
        }
        if (e instanceof AccessDeniedException) {
            return "this user may not write there.";
        }
        return Objects.toString(
                (e instanceof JdbiException && e.getCause() != null ? e.getCause() : e).getMessage(), "");
    }

    private static SQLiteDataSource source(Path file, SQLiteConfig.SynchronousMode durability) {
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(durability);
        config.setBusyTimeout(WAIT_FOR_TURN_MILLIS);
        config.setCacheSize(-CACHE_KIB);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        return source;
    }

    /** Flyway takes no lock in SQLite, so two processes that start together would both create the tables. */
    private static synchronized void migrateAlone(SQLiteDataSource source, Path folder)
            throws IOException, SQLException {
        try (FileChannel channel = FileChannel.open(
                        folder.resolve("ledger.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock held = channel.lock()) {
            Migrations.migrate(source, folder.toString());
        }
    }

    private static void createOwnersOnly(Path folder) throws IOException {
        boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            if (posix) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
        Path file = folder.resolve(FILE);
        // SQLite gives its journal files the permissions of the database.
        if (posix && file.toFile().createNewFile()) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
    }
}

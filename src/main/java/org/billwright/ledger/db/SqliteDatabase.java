package org.billwright.ledger.db;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.billwright.facts.BillwrightException;
import org.billwright.io.TempFile;
import org.billwright.ledger.Ledger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/** A ledger in one SQLite file, where writers take turns whatever they write. */
public final class SqliteDatabase extends Database {
    private static final int CACHE_KIB = 64 * 1024;

    /** The log grows to the size of the largest commit, and is cut back to this afterwards. */
    private static final int LOG_BYTES_KEPT = 64 << 20;

    private final SqliteConnections connections;
    private final long seqFloor;
    private final Runnable onClose;

    /** SQLite's own waiting is by polling, which is slow and unfair, so the threads of one process queue here. */
    private SqliteDatabase(SqliteConnections connections, long seqFloor, Runnable onClose) {
        super(connections, 1);
        this.connections = connections;
        this.seqFloor = seqFloor;
        this.onClose = onClose;
    }

    public static Database in(DataFolder folder) {
        if (isOnNetworkShare(folder.path())) {
            throw BillwrightException.invalid("The data folder " + folder.path().toAbsolutePath()
                    + " is on a network share, where the ledger's locks do not work. Give --data a folder on a local"
                    + " disk, or share a PostgreSQL ledger with --database.");
        }
        try {
            int format = folder.holdsLedger() ? format(folder) : 0;
            Migrations.requireKnownFormat(format, "The ledger in " + folder.path());
            folder.createPrivately(folder.ledger());
            SQLiteDataSource source = source(folder.ledger(), SQLiteConfig.SynchronousMode.FULL);
            return new SqliteDatabase(
                    new SqliteConnections(source), 0, migrateUnderLock(source, folder, format)::close);
        } catch (IOException | SQLException | JdbiException e) {
            throw BillwrightException.invalid(
                    "The data folder " + folder.path() + " cannot be used: " + DatabaseFailures.cause(e), e);
        }
    }

    public static Database scratch() {
        TempFile file = TempFile.create();
        SQLiteDataSource source = volatileSource(file.path());
        try (Connection connection = source.getConnection()) {
            Migrations.create(connection);
        } catch (SQLException e) {
            file.close();
            throw DatabaseFailures.of(e);
        }
        return new SqliteDatabase(new SqliteConnections(source), Ledger.FIRST_SCRATCH_SEQ, file::close);
    }

    /** A ledger in an empty file, which is worth nothing until its maker has synced it. */
    static Database unfinished(Path file) throws SQLException {
        SQLiteDataSource source = volatileSource(file);
        Migrations.migrate(source, 0, Migrations.Dialect.SQLITE);
        return new SqliteDatabase(new SqliteConnections(source), 0, () -> {});
    }

    public static SQLiteDataSource source(Path file, SQLiteConfig.SynchronousMode durability) {
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(durability);
        config.setBusyTimeout(waitMillis());
        config.setCacheSize(-CACHE_KIB);
        config.setJournalSizeLimit(LOG_BYTES_KEPT);
        config.setGetGeneratedKeys(false);
        // The driver already lets one thread at a time use a connection.
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + uri(file));
        return source;
    }

    @Override
    public <T> T writeOutsideHistory(Function<JdbcSession, T> work) {
        return write(work);
    }

    @Override
    public <T> T record(Supplier<LockScope> scope, BiFunction<JdbcSession, Long, T> work) {
        return write(sql -> work.apply(sql, Math.max(sql.number("select max(seq) from evaluation"), seqFloor) + 1));
    }

    /** A transaction that reads first cannot wait for the right to write, since its snapshot would then be stale. */
    @Override
    void lockAll(Handle handle) {
        handle.execute("update ledger_lock set turns = turns + 1");
    }

    /** Each file's number is found from those that are there. */
    @Override
    public void continueAfter(Handle handle, long lastSeq) {}

    @Override
    public void snapshotInto(Path file) {
        try (Handle handle = Jdbi.open(connections)) {
            handle.execute("vacuum into ?", uri(file));
        }
    }

    @Override
    public void close() {
        try {
            connections.close();
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        } finally {
            onClose.run();
        }
    }

    private static SQLiteDataSource volatileSource(Path file) {
        SQLiteDataSource source = source(file, SQLiteConfig.SynchronousMode.OFF);
        source.getConfig().setJournalMode(SQLiteConfig.JournalMode.MEMORY);
        return source;
    }

    /** Changes nothing. A connection that may write would, on closing, fold a crashed process's log into the file. */
    private static int format(DataFolder folder) throws SQLException {
        SQLiteDataSource source = source(folder.ledger(), SQLiteConfig.SynchronousMode.FULL);
        source.setReadOnly(Files.exists(folder.log()));
        try (Connection connection = source.getConnection()) {
            return Migrations.formatIfAny(connection);
        }
    }

    /**
     * Neither Flyway nor a change of journal waits its turn in SQLite, so processes that start together would collide.
     * Returns a connection to keep: while one is open, closing another does not checkpoint and delete the log.
     */
    private static synchronized Handle migrateUnderLock(SQLiteDataSource source, DataFolder folder, int format)
            throws IOException, SQLException {
        folder.createPrivately(folder.lock());
        try (FileChannel channel = FileChannel.open(folder.lock(), StandardOpenOption.WRITE);
                FileLock held = channel.lock()) {
            Migrations.migrate(source, format, Migrations.Dialect.SQLITE);
            Handle openConnection = Jdbi.create(source).open();
            try {
                openConnection
                        .select("pragma journal_mode = wal")
                        .mapTo(String.class)
                        .one();
                openConnection
                        .select("select turns from ledger_lock")
                        .mapTo(Long.class)
                        .one();
                return openConnection;
            } catch (JdbiException e) {
                openConnection.close();
                throw e;
            }
        }
    }

    static String uri(Path file) {
        return uri(file.toAbsolutePath().toUri());
    }

    /** Java makes the server of a UNC path the URI's host, which SQLite refuses. It takes the server in the path. */
    static String uri(URI file) {
        return file.getRawAuthority() == null
                ? file.toString()
                : "file:////" + file.getRawAuthority() + file.getRawPath();
    }

    static boolean isOnNetworkShare(Path file) {
        return file.toAbsolutePath().toUri().getRawAuthority() != null;
    }
}

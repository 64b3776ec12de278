package org.billwright.ledger.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.admin.LedgerCopier;
import org.billwright.limits.Limit;
import org.jdbi.v3.core.Handle;
import org.postgresql.ds.PGSimpleDataSource;

/** A ledger in PostgreSQL, which any number of processes share. Files are recorded side by side where their locks allow. */
public final class PostgresDatabase extends Database {
    private static final int MIN_CONNECTIONS = 4;
    private static final Duration WAIT_FOR_CONNECTION = Duration.ofSeconds(3);

    /**
     * A plan that is made while a table is small is kept while one file adds a million rows to it, so the planner must
     * take indexes. The keepalives free the locks of a node that has lost its power or its network, within a minute.
     */
    private static final String SESSION = """
            set enable_seqscan = off; set jit = off; set lock_timeout = %d;
            set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3""";

    private final HikariDataSource pool;
    private final AdvisoryLocks locks;

    /** Writers hold a connection while they wait for a lock, so a third of the pool is kept from them for readers. */
    private PostgresDatabase(HikariDataSource pool, String schema) {
        super(() -> connection(pool), pool.getMaximumPoolSize() * 2 / 3);
        this.pool = pool;
        this.locks = new AdvisoryLocks(schema);
    }

    public static Database at(DatabaseUrl url) {
        PGSimpleDataSource source = url.source();
        try (Connection connection = source.getConnection()) {
            int format = Migrations.formatIfAny(connection);
            Migrations.requireKnownFormat(format, "The ledger in " + url);
            String schema = suitableSchema(connection);
            Migrations.migrate(source, format, Migrations.Dialect.POSTGRESQL);
            return new PostgresDatabase(pool(source), schema);
        } catch (SQLException e) {
            throw unusable(url, e);
        }
    }

    public static boolean holdsLedger(DatabaseUrl url) {
        try (Connection connection = url.source().getConnection()) {
            return Migrations.formatIfAny(connection) > 0;
        } catch (SQLException e) {
            throw unusable(url, e);
        }
    }

    @Override
    public <T> T writeOutsideHistory(Function<JdbcSession, T> work) {
        return commit(locks::lockOutsideHistory, work);
    }

    @Override
    public <T> T record(Supplier<LockScope> scope, BiFunction<JdbcSession, Long, T> work) {
        LockScope wanted = scope.get();
        return asWriter(() -> commit(
                handle -> locks.acquire(handle, wanted),
                sql -> work.apply(sql, sql.number("select nextval('evaluation_seq')"))));
    }

    @Override
    void lockAll(Handle handle) {
        locks.acquire(handle, LockScope.everything());
        locks.alsoLockOutsideHistory(handle);
    }

    @Override
    public void continueAfter(Handle handle, long lastSeq) {
        handle.execute("select setval('evaluation_seq', ?, false)", lastSeq + 1);
    }

    @Override
    public void snapshotInto(Path file) throws SQLException {
        try (Database copy = SqliteDatabase.unfinished(file)) {
            LedgerCopier.copy(this, copy);
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    /** A pool that is only busy is waited for. One that cannot connect gives the cause, and that is reported at once. */
    private static Connection connection(HikariDataSource pool) throws SQLException {
        for (long waited = 0; ; waited += WAIT_FOR_CONNECTION.toMillis()) {
            try {
                return pool.getConnection();
            } catch (SQLTransientConnectionException e) {
                if (e.getCause() != null) {
                    throw e;
                }
                if (waited >= waitMillis()) {
                    throw new SQLException("every connection to the database is in use. Try again, or raise "
                            + Limit.CONNECTIONS.flag());
                }
            }
        }
    }

    private static String suitableSchema(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select current_setting('server_encoding') as encoding, current_schema() as name")) {
            row.next();
            if (!row.getString("encoding").equals("UTF8")) {
                throw new SQLException("its encoding is " + row.getString("encoding")
                        + ", which cannot hold every name. Create it with ENCODING 'UTF8'");
            }
            if (row.getString("name") == null) {
                throw new SQLException("its schema does not exist, or this user may not use it");
            }
            return row.getString("name");
        }
    }

    private static HikariDataSource pool(PGSimpleDataSource source) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("ledger");
        config.setDataSource(source);
        config.setMaximumPoolSize(Math.max(Limit.CONNECTIONS.count(), MIN_CONNECTIONS));
        config.setMinimumIdle(1);
        config.setConnectionTimeout(WAIT_FOR_CONNECTION.toMillis());
        config.setValidationTimeout(WAIT_FOR_CONNECTION.toMillis() / 2);
        config.setInitializationFailTimeout(-1);
        config.setTransactionIsolation("TRANSACTION_REPEATABLE_READ");
        config.setConnectionInitSql(SESSION.formatted(waitMillis()));
        return new HikariDataSource(config);
    }

    private static BillwrightException unusable(DatabaseUrl url, SQLException e) {
        return BillwrightException.unavailable(
                "The database " + url + " cannot be used: " + DatabaseFailures.cause(e), e);
    }
}

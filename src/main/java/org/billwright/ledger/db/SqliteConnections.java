package org.billwright.ledger.db;

import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.ConnectionFactory;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteDataSource;

/**
 * Keeps one connection for the next transaction, since a new one parses the whole schema. It is no pool: a reader never waits for a
 * connection, and each idle one would hold a page cache.
 */
final class SqliteConnections implements ConnectionFactory, AutoCloseable {
    private final SQLiteDataSource source;
    private @Nullable Connection idle;
    private boolean closed;

    SqliteConnections(SQLiteDataSource source) {
        this.source = source;
    }

    @Override
    public Connection openConnection() throws SQLException {
        Connection kept = takeIdle();
        return kept != null ? kept : source.getConnection();
    }

    @Override
    public void closeConnection(Connection connection) throws SQLException {
        if (!isBetweenTransactions(connection) || !keep(connection)) {
            connection.close();
        }
    }

    @Override
    public synchronized void close() throws SQLException {
        closed = true;
        Connection kept = takeIdle();
        if (kept != null) {
            kept.close();
        }
    }

    private synchronized @Nullable Connection takeIdle() {
        Connection kept = idle;
        idle = null;
        return kept;
    }

    private synchronized boolean keep(Connection connection) {
        if (closed || idle != null) {
            return false;
        }
        idle = connection;
        return true;
    }

    /** After a failed commit the driver's flag may be wrong. SQLite itself refuses to begin inside a transaction. */
    private static boolean isBetweenTransactions(Connection connection) {
        try {
            if (!connection.getAutoCommit()) {
                return false;
            }
            connection.setAutoCommit(false);
            connection.setAutoCommit(true);
            return true;
        } catch (SQLException unusable) {
            return false;
        }
    }
}

package org.billwright.ledger.db;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Plain JDBC for the statements that run once or more for each transaction, where Jdbi costs a third of the speed. */
public final class JdbcSession implements AutoCloseable {
    @FunctionalInterface
    public interface RowMapper<T> {
        T read(ResultSet row) throws SQLException;
    }

    private static final int BATCH_ROWS = 1024;

    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();
    private final Set<PreparedStatement> batched = new LinkedHashSet<>();
    private int waitingRows;

    public JdbcSession(Handle handle) {
        this.connection = handle.getConnection();
    }

    /** Joins a batch, which is sent before any other statement of this object runs, and at the latest on closing. */
    public void insert(String sql, @Nullable Object... values) {
        try {
            PreparedStatement statement = bind(sql, values);
            statement.addBatch();
            batched.add(statement);
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
        if (++waitingRows == BATCH_ROWS) {
            flush();
        }
    }

    public void update(String sql, @Nullable Object... values) {
        flush();
        try {
            bind(sql, values).executeUpdate();
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    public <T> List<T> query(String sql, RowMapper<T> reader, @Nullable Object... values) {
        flush();
        try (ResultSet rows = bind(sql, values).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    /** The one number that the query gives, with null as 0. */
    public long number(String sql, @Nullable Object... values) {
        return query(sql, row -> row.getLong(1), values).stream().findFirst().orElse(0L);
    }

    private void flush() {
        if (waitingRows > 0) {
            try {
                for (PreparedStatement statement : batched) {
                    statement.executeBatch();
                }
            } catch (SQLException e) {
                throw DatabaseFailures.of(e);
            } finally {
                batched.clear();
                waitingRows = 0;
            }
        }
    }

    private PreparedStatement bind(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = prepared.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            prepared.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, RowReader.stored(values[i]));
        }
        return statement;
    }

    @Override
    public void close() {
        flush();
        try {
            for (PreparedStatement statement : prepared.values()) {
                statement.close();
            }
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }
}

package org.billwright.ledger.db;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.result.ResultIterable;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * The statements of one database transaction. {@link #select} maps rows with Jdbi. The rest is plain JDBC, with its
 * statements kept prepared, for what runs with each X12 transaction: there Jdbi costs a third of the speed.
 */
public final class JdbcSession implements AutoCloseable {
    private record Prepared(PreparedStatement statement, Map<String, Integer> columnPositions) {}

    private static final int BATCH_ROWS = 1024;

    private final Handle handle;
    private final Map<String, Prepared> prepared = new HashMap<>();
    private final Set<PreparedStatement> batched = new LinkedHashSet<>();
    private int waitingRows;

    JdbcSession(Handle handle) {
        this.handle = handle;
    }

    /** As in "?, ?, ?". */
    public static String placeholders(int count) {
        return "?" + ", ?".repeat(count - 1);
    }

    /** Each row as a record whose components are named as the columns are, or as the value of its one column. */
    public <T> ResultIterable<T> select(Class<T> type, String sql, @Nullable Object... values) {
        Query query = handle().select(
                        sql, Arrays.stream(values).map(ColumnValues::encode).toArray());
        return type.isRecord() ? query.map(ConstructorMapper.of(type)) : query.mapTo(type);
    }

    /** Joins a batch, which is sent before any other statement of this object runs, and at the latest on closing. */
    public void insert(String sql, @Nullable Object... values) {
        try {
            PreparedStatement statement = bind(sql, values).statement;
            statement.addBatch();
            batched.add(statement);
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
        if (++waitingRows == BATCH_ROWS) {
            flush();
        }
    }

    /** Returns how many rows it changed. */
    public int update(String sql, @Nullable Object... values) {
        flush();
        try {
            return bind(sql, values).statement.executeUpdate();
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    public <T> List<T> query(String sql, Function<RowReader, T> mapper, @Nullable Object... values) {
        List<T> found = new ArrayList<>();
        forEach(sql, row -> found.add(mapper.apply(row)), values);
        return found;
    }

    public void forEach(String sql, Consumer<RowReader> each, @Nullable Object... values) {
        flush();
        try {
            Prepared query = bind(sql, values);
            try (ResultSet rows = query.statement.executeQuery()) {
                RowReader row = new RowReader(rows, query.columnPositions);
                while (rows.next()) {
                    each.accept(row);
                }
            }
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    public <T> Optional<T> first(String sql, Function<RowReader, T> mapper, @Nullable Object... values) {
        return query(sql, mapper, values).stream().findFirst();
    }

    /** The one number that the query gives. Null, or no row, is 0. */
    public long number(String sql, @Nullable Object... values) {
        flush();
        try (ResultSet rows = bind(sql, values).statement.executeQuery()) {
            return rows.next() ? rows.getLong(1) : 0;
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    public Handle handle() {
        flush();
        return handle;
    }

    @Override
    public void close() {
        flush();
        try {
            for (Prepared each : prepared.values()) {
                each.statement.close();
            }
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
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

    private Prepared bind(String sql, @Nullable Object[] values) throws SQLException {
        Prepared found = prepared.get(sql);
        if (found == null) {
            found = new Prepared(handle.getConnection().prepareStatement(sql), new HashMap<>());
            prepared.put(sql, found);
        }
        for (int i = 0; i < values.length; i++) {
            found.statement.setObject(i + 1, ColumnValues.encode(values[i]));
        }
        return found;
    }
}

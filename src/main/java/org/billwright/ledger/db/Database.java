package org.billwright.ledger.db;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.billwright.limits.Limit;
import org.jdbi.v3.core.ConnectionFactory;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.mapper.reflect.ReflectionMappers;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/** Transactions on the database that holds a ledger. Readers never wait. Its two kinds differ in which writers do. */
public abstract sealed class Database implements AutoCloseable permits SqliteDatabase, PostgresDatabase {
    private final Jdbi jdbi;
    private final Semaphore writers;

    Database(ConnectionFactory connections, int maxWriters) {
        this.jdbi = Jdbi.create(connections);
        this.writers = new Semaphore(maxWriters, true);
        // By default Jdbi puts bound values, and so account numbers, into its messages.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        jdbi.getConfig(ReflectionMappers.class).setStrictMatching(true);
        jdbi.registerColumnMapper(
                Instant.class,
                (row, column, context) ->
                        row.getObject(column) == null ? null : Instant.ofEpochSecond(row.getLong(column)));
        jdbi.registerColumnMapper(
                LocalDate.class,
                (row, column, context) ->
                        row.getObject(column) == null ? null : LocalDate.parse(row.getString(column)));
    }

    /** How long a writer waits for others before it is refused. Both databases take it in 32 bits. */
    static int waitMillis() {
        return (int) Math.min(TimeUnit.SECONDS.toMillis(Limit.WAIT_SECONDS.get()), Integer.MAX_VALUE);
    }

    /** Reads from one snapshot. */
    public final <T> T read(Function<JdbcSession, T> reading) {
        try {
            return jdbi.inTransaction(handle -> inSession(handle, reading));
        } catch (JdbiException e) {
            throw DatabaseFailures.of(e);
        }
    }

    /** {@link JdbcSession#select}, in a snapshot of its own. */
    public final <T> List<T> list(Class<T> type, String query, @Nullable Object... values) {
        return read(sql -> sql.select(type, query, values).list());
    }

    /** {@link JdbcSession#number}, in a snapshot of its own. */
    public final long number(String query, @Nullable Object... values) {
        return read(sql -> sql.number(query, values));
    }

    /**
     * Commits all that the work wrote, or none of it. No other writer on any node runs meanwhile, so the work may take
     * {@code max(id) + 1}. This is for whatever changes history outside a file.
     */
    public final <T> T write(Function<JdbcSession, T> work) {
        return asWriter(() -> commit(this::lockAll, work));
    }

    /** As {@link #write}, for rows that are no part of history. Where it can, it does not wait for files. */
    public abstract <T> T writeOutsideHistory(Function<JdbcSession, T> work);

    /** As {@link #write}, for one file, whose number the work is given. Where it can, it waits only for its scope. */
    public abstract <T> T record(Supplier<LockScope> scope, BiFunction<JdbcSession, Long, T> work);

    /** Makes every other writer wait until this transaction ends. */
    abstract void lockAll(Handle handle);

    /** Makes the files to come take higher numbers than those that were copied in. */
    public abstract void continueAfter(Handle handle, long lastSeq);

    /** Fills an empty file with a SQLite ledger that holds one snapshot of this one. No writer waits for it. */
    public abstract void snapshotInto(Path file) throws SQLException;

    @Override
    public abstract void close();

    /** Runs the work as one of this process's writers, which are served in the order in which they came. */
    final <T> T asWriter(Supplier<T> work) {
        try {
            if (!writers.tryAcquire(waitMillis(), TimeUnit.MILLISECONDS)) {
                throw DatabaseFailures.busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw DatabaseFailures.busy();
        }
        try {
            return work.get();
        } finally {
            writers.release();
        }
    }

    final <T> T commit(Consumer<Handle> locking, Function<JdbcSession, T> work) {
        AtomicBoolean committing = new AtomicBoolean();
        try {
            return jdbi.inTransaction(handle -> {
                locking.accept(handle);
                // A newer release may have upgraded the ledger since this process opened it.
                Migrations.requireKnownFormat(Migrations.format(handle.getConnection()), "The ledger");
                T result = inSession(handle, work);
                committing.set(true);
                return result;
            });
        } catch (JdbiException | SQLException e) {
            throw committing.get() ? DatabaseFailures.ofCommit(e) : DatabaseFailures.of(e);
        }
    }

    private static <T> T inSession(Handle handle, Function<JdbcSession, T> work) {
        try (JdbcSession sql = new JdbcSession(handle)) {
            return work.apply(sql);
        }
    }
}

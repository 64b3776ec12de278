package org.billwright.ledger;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.billwright.io.TempFile;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.ledger.accounts.CorrectionLog;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.ledger.accounts.Rosters;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.ledger.books.BookWriter;
import org.billwright.ledger.db.DataFolder;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.DatabaseUrl;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.LockScope;
import org.billwright.ledger.db.PostgresDatabase;
import org.billwright.ledger.db.SqliteDatabase;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Evaluations;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.HistoryLayer;
import org.jspecify.annotations.Nullable;

/** Everything that has been judged, and what has been said of it since. Safe to share between threads. */
public final class Ledger implements AutoCloseable {
    /** A scratch ledger numbers its evaluations from here, so that no id of its own is also one of a stored ledger. */
    public static final long FIRST_SCRATCH_SEQ = 1L << 30;

    private static final long ALL = Long.MAX_VALUE;

    private final Database database;
    private final boolean persistent;
    private final @Nullable Ledger base;
    private final long baseBeforeSeq;

    private Ledger(Database database, boolean persistent, @Nullable Ledger base, long baseBeforeSeq) {
        this.database = database;
        this.persistent = persistent;
        this.base = base;
        this.baseBeforeSeq = baseBeforeSeq;
    }

    /** The ledger in a data folder, which is created or brought up to date as needed. */
    public static Ledger open(Path folder) {
        return persistentIn(SqliteDatabase.in(new DataFolder(folder)));
    }

    /** The ledger in a PostgreSQL database, whose tables are created or brought up to date as needed. */
    public static Ledger open(DatabaseUrl url) {
        return persistentIn(PostgresDatabase.at(url));
    }

    public static boolean existsIn(Path folder) {
        return new DataFolder(folder).holdsLedger();
    }

    public static boolean existsIn(DatabaseUrl url) {
        return PostgresDatabase.holdsLedger(url);
    }

    /** An empty ledger that is gone when closed. It is for one thread at a time. */
    public static Ledger scratch() {
        return new Ledger(SqliteDatabase.scratch(), false, null, ALL);
    }

    /** A scratch ledger that starts from this one's history, and never changes it. */
    public Ledger dryRun() {
        return dryRunBefore(ALL);
    }

    /** A dry run that starts from history as it stood when this file arrived. */
    public Ledger dryRunBefore(EvaluationRecord evaluation) {
        return dryRunBefore(evaluation.seq());
    }

    /** Whether what is recorded here outlasts the process. */
    public boolean persistent() {
        return persistent;
    }

    /** Empty until one has been set. A dry run has that of the ledger beneath it. */
    public Optional<Company> company() {
        return base != null ? base.company() : new CompanyLog(this).latest().map(CompanyLog.Change::company);
    }

    public Evaluations evaluations() {
        return new Evaluations(database);
    }

    public Rosters rosters() {
        return new Rosters(this);
    }

    public AccountIndex accounts() {
        return new AccountIndex(database);
    }

    public CorrectionLog corrections() {
        return new CorrectionLog(this);
    }

    /** Reads the accounts from one snapshot, as they stood at this moment. */
    public <T> T snapshot(Instant asOf, Function<LedgerSnapshot, T> reading) {
        return database.read(sql -> reading.apply(new LedgerSnapshot(sql, asOf)));
    }

    /** Reads history from one snapshot. */
    public <T> T history(Function<History, T> reading) {
        return database.read(sql -> withHistory(sql, ALL, reading));
    }

    /** Commits all that the work records, or nothing if it throws. Other writers wait meanwhile, and readers do not. */
    public <T> T record(Function<Recording, T> work) {
        return record(LockScope::everything, work);
    }

    /** As {@link #record(Function)}, for work that keeps to a scope. It is asked for only where writers can overlap. */
    public <T> T record(Supplier<LockScope> scope, Function<Recording, T> work) {
        return database.record(
                scope,
                (sql, seq) -> withHistory(sql, seq + 1, history -> work.apply(new Recording(this, history, seq))));
    }

    /** Commits all that the work writes to the books, or nothing if it throws. No file is recorded meanwhile. */
    public <T> T writeBooks(Function<BookWriter, T> work) {
        return database.write(sql -> work.apply(BookWriter.outsideFile(sql, lastSeq(sql))));
    }

    @Override
    public void close() {
        database.close();
    }

    public Database database() {
        return database;
    }

    /** False only of a replay. */
    public boolean storesTranscripts() {
        return baseBeforeSeq == ALL;
    }

    /** The databases of {@link History#layers}. */
    public List<Database> databases() {
        return base == null ? List.of(database) : List.of(base.database, database);
    }

    /** For a row's after_seq, inside {@link Database#write}: every file to come will have a higher number. */
    public long lastSeq(JdbcSession sql) {
        return Math.max(sql.number("select max(seq) from evaluation"), persistent ? 0 : FIRST_SCRATCH_SEQ);
    }

    private static Ledger persistentIn(Database database) {
        TempFile.deleteStale(Path.of(System.getProperty("java.io.tmpdir")), Instant.now());
        return new Ledger(database, true, null, ALL);
    }

    private Ledger dryRunBefore(long seq) {
        if (!persistent) {
            throw new IllegalStateException("Only a stored ledger can have a dry run");
        }
        return new Ledger(SqliteDatabase.scratch(), false, this, seq);
    }

    private <T> T withHistory(JdbcSession sql, long beforeSeq, Function<History, T> reading) {
        HistoryLayer own = new HistoryLayer(sql, beforeSeq);
        return base == null
                ? reading.apply(new History(List.of(own)))
                : base.database.read(
                        base -> reading.apply(new History(List.of(new HistoryLayer(base, baseBeforeSeq), own))));
    }
}

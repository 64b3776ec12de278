package org.billwright.ledger.db;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import org.billwright.facts.BillwrightException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Says what went wrong in a database, in words that hold no value of any row. */
public final class DatabaseFailures {
    /** PostgreSQL's lock_not_available and deadlock_detected. */
    private static final Set<String> LOCK_TIMEOUTS = Set.of("55P03", "40P01");

    private DatabaseFailures() {}

    public static BillwrightException of(Exception e) {
        SQLException failure = innermost(e);
        if (primaryCode(failure) == SQLiteErrorCode.SQLITE_BUSY || LOCK_TIMEOUTS.contains(state(failure))) {
            return busy();
        }
        return BillwrightException.unavailable(
                "The ledger cannot be read or written, and nothing was recorded: " + cause(e), e);
    }

    /** A server that goes away in the middle of a commit may have carried it out. */
    static BillwrightException ofCommit(Exception e) {
        return !unreachable(innermost(e))
                ? of(e)
                : BillwrightException.unavailable(
                        "The database went away before it had confirmed the change, which is recorded either whole or"
                                + " not at all. Sending a file again is safe: it is never recorded twice.",
                        e);
    }

    static BillwrightException busy() {
        return BillwrightException.unavailable(
                "Another file is still being recorded in this ledger, so nothing was recorded. Try again when it has finished.");
    }

    /** The end of a sentence. */
    public static String cause(Exception e) {
        if (e instanceof FileAlreadyExistsException) {
            return "it is a file, not a folder.";
        }
        if (e instanceof AccessDeniedException) {
            return "this user may not write there.";
        }
        SQLException failure = innermost(e);
        if (failure == null) {
            return sentence(e.getMessage());
        }
        if (unreachable(failure)) {
            return "the database does not answer. Check that it is running, and try again.";
        }
        return switch (primaryCode(failure)) {
            case SQLITE_FULL -> "the disk is full. Free some space, and try again.";
            case SQLITE_IOERR -> "the disk failed or is full. Check it, and try again.";
            case SQLITE_CORRUPT, SQLITE_NOTADB -> DataFolder.LEDGER + " is damaged, or is no ledger. Restore a backup.";
            case SQLITE_READONLY, SQLITE_CANTOPEN -> "this user may not read and write " + DataFolder.LEDGER + ".";
            default -> sentence(failure.getMessage());
        };
    }

    /** A pool or a batch wraps the driver's own exception, and a batch's message may quote its rows. */
    private static @Nullable SQLException innermost(Exception e) {
        SQLException found = null;
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException ofDatabase) {
                found = ofDatabase;
            }
        }
        return found;
    }

    /** SQL's class of connection exceptions, and PostgreSQL's of shutdowns. 08004 is a server that answers "no". */
    private static boolean unreachable(@Nullable SQLException failure) {
        String state = state(failure);
        return (state.startsWith("08") && !state.equals("08004")) || state.startsWith("57P");
    }

    private static String state(@Nullable SQLException failure) {
        return failure == null ? "" : Objects.toString(failure.getSQLState(), "");
    }

    private static SQLiteErrorCode primaryCode(@Nullable SQLException failure) {
        return failure instanceof SQLiteException ofSqlite
                ? SQLiteErrorCode.getErrorCode(ofSqlite.getResultCode().code & 0xff)
                : SQLiteErrorCode.UNKNOWN_ERROR;
    }

    private static String sentence(@Nullable String message) {
        String line = Objects.toString(message, "").lines().findFirst().orElse("no reason was given");
        return line.replaceFirst("^(ERROR|FATAL): ", "").replaceFirst("\\.?$", ".");
    }
}

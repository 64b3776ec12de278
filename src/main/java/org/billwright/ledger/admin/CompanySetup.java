package org.billwright.ledger.admin;

import java.time.Instant;
import java.util.List;
import org.billwright.facts.Labelled;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;

/** How far a company has come in setting its ledger up. */
public final class CompanySetup {
    /** In the order in which they are offered. */
    public enum SetupStep implements Labelled {
        COMPANY,
        UTILITIES,
        ROSTER,
        FILES
    }

    public enum SetupState {
        TO_DO,
        SKIPPED,
        DONE
    }

    private final Database database;

    public CompanySetup(Ledger ledger) {
        this.database = ledger.database();
    }

    /** A step is done once the ledger holds what it asks for, however that got there. */
    public SetupState state(SetupStep step) {
        return database.read(sql -> {
            List<Boolean> marks = sql.select(Boolean.class, "select done from setup_mark where step = ?", step)
                    .list();
            if (marks.contains(true) || shownByLedger(step, sql)) {
                return SetupState.DONE;
            }
            return marks.isEmpty() ? SetupState.TO_DO : SetupState.SKIPPED;
        });
    }

    /** Only a person can say that the utilities are all there, so that step is done when it is marked so. */
    public void mark(SetupStep step, boolean done, String author, Instant now) {
        String insert = "insert into setup_mark (step, done, author, marked_at) values (?, ?, ?, ?)";
        database.writeOutsideHistory(sql -> sql.update(insert, step, done, author, now));
    }

    private static boolean shownByLedger(SetupStep step, JdbcSession sql) {
        return switch (step) {
            case COMPANY -> sql.number("select 1 from company limit 1") > 0;
            case UTILITIES -> false;
            case ROSTER -> sql.number("select 1 from roster limit 1") > 0;
            case FILES -> sql.number("select 1 from evaluation where unreadable = 0 limit 1") > 0;
        };
    }
}

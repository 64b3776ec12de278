package org.billwright.app;

import java.nio.file.Path;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.DatabaseUrl;
import org.jspecify.annotations.Nullable;

/** Where a ledger is kept: a data folder, a PostgreSQL database, or nowhere. */
public final class LedgerLocation {
    /** An empty ledger that is gone when it is closed. */
    public static final LedgerLocation NOWHERE = new LedgerLocation(null, null);

    private final @Nullable Path folder;
    private final @Nullable DatabaseUrl database;

    private LedgerLocation(@Nullable Path folder, @Nullable DatabaseUrl database) {
        this.folder = folder;
        this.database = database;
    }

    public static LedgerLocation folder(Path folder) {
        return new LedgerLocation(folder, null);
    }

    public static LedgerLocation database(String url) {
        return new LedgerLocation(null, DatabaseUrl.parse(url));
    }

    /** The text, without the password of any database URL in it. */
    public static String withoutPasswords(String text) {
        return DatabaseUrl.hiddenIn(text);
    }

    public boolean holdsLedger() {
        return database != null ? Ledger.existsIn(database) : folder != null && Ledger.existsIn(folder);
    }

    /** For a message. It holds no password. */
    @Override
    public String toString() {
        return String.valueOf(database != null ? database : folder);
    }

    Ledger open() {
        return database != null ? Ledger.open(database) : folder != null ? Ledger.open(folder) : Ledger.scratch();
    }
}

package org.billwright.cli.options;

import java.nio.file.Path;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.DatabaseUrl;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --data} or {@code --database}, and the ways to open the ledger that it names. The caller closes what it gets. */
public final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The folder in which history is kept.")
    private @Nullable Path folder;

    @Option(
            names = "--database",
            paramLabel = "URL",
            description = "PostgreSQL in place of --data: postgresql://USER@HOST/DATABASE.")
    private @Nullable String url;

    public static DataOption of(Path folder) {
        DataOption option = new DataOption();
        option.folder = folder;
        return option;
    }

    public boolean given() {
        return folder != null || url != null;
    }

    public boolean holdsLedger() {
        DatabaseUrl database = database();
        return database != null ? Ledger.existsIn(database) : folder != null && Ledger.existsIn(folder);
    }

    /** The folder or the database, for a message. It holds no password. */
    public String place() {
        DatabaseUrl database = database();
        return database != null ? database.toString() : requiredFolder().toString();
    }

    /** For a command that has a usual folder. */
    public void defaultTo(Path usual) {
        if (!given()) {
            folder = usual;
        }
    }

    /** The ledger, made if need be; without either option, one that keeps nothing. */
    public Ledger openOrScratch() {
        return given() ? open() : Ledger.scratch();
    }

    /** For a command that records: an option is required, and the ledger is made if need be. */
    public Ledger open() {
        DatabaseUrl database = database();
        return database != null ? Ledger.open(database) : Ledger.open(requiredFolder());
    }

    /** For a command that only reads, where a mistyped name must not pass for an empty history. */
    public Ledger openExisting() {
        if (!holdsLedger()) {
            throw BillwrightException.notFound("There is no history in " + place() + ". Check the "
                    + (url == null ? "folder named by --data." : "database named by --database."));
        }
        return open();
    }

    private @Nullable DatabaseUrl database() {
        if (folder != null && url != null) {
            throw BillwrightException.invalid("History is kept in one place. Give --data or --database, not both.");
        }
        return url == null ? null : DatabaseUrl.parse(url);
    }

    private Path requiredFolder() {
        if (folder == null) {
            throw BillwrightException.invalid(
                    "This command works on kept history. Name its folder with --data DIR, or its database with --database URL.");
        }
        return folder;
    }
}

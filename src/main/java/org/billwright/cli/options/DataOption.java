package org.billwright.cli.options;

import java.nio.file.Path;
import org.billwright.app.LedgerLocation;
import org.billwright.facts.BillwrightException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --data} or {@code --database}: where the ledger is. */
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

    /** For a command that has a usual folder. */
    public void defaultTo(Path usual) {
        if (!given()) {
            folder = usual;
        }
    }

    /** Nowhere, without either option. */
    public LedgerLocation optional() {
        if (folder != null && url != null) {
            throw BillwrightException.invalid("History is kept in one place. Give --data or --database, not both.");
        }
        return url != null
                ? LedgerLocation.database(url)
                : folder != null ? LedgerLocation.folder(folder) : LedgerLocation.NOWHERE;
    }

    /** For a command that records, and so makes the ledger if need be. */
    public LedgerLocation required() {
        if (!given()) {
            throw BillwrightException.invalid(
                    "This command works on kept history. Name its folder with --data DIR, or its database with --database URL.");
        }
        return optional();
    }

    /** For a command that only reads, where a mistyped name must not pass for an empty history. */
    public LedgerLocation existing() {
        LedgerLocation location = required();
        if (!location.holdsLedger()) {
            throw BillwrightException.notFound("There is no history in " + location + ". Check the "
                    + (url == null ? "folder named by --data." : "database named by --database."));
        }
        return location;
    }

    /** For a command that must leave no ledger behind where there was none. */
    public LedgerLocation existingOrNowhere() {
        return optional().holdsLedger() ? optional() : LedgerLocation.NOWHERE;
    }

    /** Whether an option names a place that holds no ledger yet. */
    public boolean namesNewLedger() {
        return given() && !optional().holdsLedger();
    }
}

package org.billwright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Ledger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --data}, and the ways to open the ledger that it names. The caller closes what it gets. */
final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The folder in which history is kept.")
    private @Nullable Path folder;

    boolean given() {
        return folder != null;
    }

    boolean holdsLedger() {
        return folder != null && Files.exists(folder.resolve("ledger.db"));
    }

    Path folder() {
        if (folder == null) {
            throw Refusal.invalid("This command works on kept history. Name its folder with --data DIR.");
        }
        return folder;
    }

    /** For a command that has a usual folder. */
    void defaultTo(Path usual) {
        folder = Objects.requireNonNullElse(folder, usual);
    }

    /** The folder's ledger, made if need be; without the option, one that keeps nothing. */
    Ledger openOrScratch() {
        return folder == null ? Ledger.scratch() : Ledger.open(folder);
    }

    /** For a command that records: the option is required, and the ledger is made if need be. */
    Ledger open() {
        return Ledger.open(folder());
    }

    /** For a command that only reads, where a mistyped folder must not pass for an empty history. */
    Ledger openExisting() {
        if (!holdsLedger()) {
            throw Refusal.notFound("There is no history in " + folder() + ". Check the folder named by --data.");
        }
        return open();
    }
}

package org.billwright.cli.admin;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.LedgerCopier;
import org.billwright.ledger.db.DatabaseUrl;
import org.billwright.output.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "copy",
        description = "Copy a data folder's ledger, or a backup, into an empty PostgreSQL database.",
        sortOptions = false)
public final class CopyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            required = true,
            description = "The folder to copy. Stop its server first.")
    private Path folder;

    @Option(
            names = "--database",
            paramLabel = "URL",
            required = true,
            description = "Where to: postgresql://USER@HOST/DATABASE.")
    private String url;

    CopyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        DatabaseUrl database = DatabaseUrl.parse(url);
        try (Ledger from = DataOption.of(folder).openExisting();
                Ledger to = Ledger.open(database)) {
            long evaluations = LedgerCopier.copy(from, to);
            terminal.out()
                    .println("Copied " + folder + " to " + database + ": " + Formats.count(evaluations, "evaluation")
                            + ".");
            terminal.out().println("From now on use --database alone. Recording in both would repeat control numbers.");
        }
        return ExitStatus.CLEAN;
    }
}

package org.billwright.cli.admin;

import java.nio.file.Path;
import org.billwright.app.Application;
import org.billwright.app.LedgerLocation;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.output.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "copy",
        description = "Copy a data folder's ledger, or a backup, into an empty PostgreSQL database.",
        sortOptions = false)
public final class CopyCommand extends Subcommand {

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

    @Override
    protected void run() {
        LedgerLocation database = LedgerLocation.database(url);
        try (Application app = open(DataOption.of(folder).existing())) {
            long evaluations = app.copyTo(database);
            out().println("Copied " + folder + " to " + database + ": " + Formats.count(evaluations, "evaluation")
                    + ".");
            out().println("From now on use --database alone. Recording in both would repeat control numbers.");
        }
    }
}

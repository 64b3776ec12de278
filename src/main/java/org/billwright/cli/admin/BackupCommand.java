package org.billwright.cli.admin;

import java.nio.file.Path;
import org.billwright.app.Application;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.output.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backup",
        description = "Copy the ledger into a new data folder. Servers may keep running.",
        sortOptions = false)
public final class BackupCommand extends Subcommand {

    @Mixin
    private DataOption data;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "A folder that holds no ledger yet.")
    private Path out;

    @Override
    protected void run() {
        try (Application app = open(data.existing())) {
            long evaluations = app.backUp(out);
            out().println("Backed up " + data.optional() + " to " + out + ": "
                    + Formats.count(evaluations, "evaluation") + ".");
            out().println("To restore it, copy that folder and name the copy with --data.");
        }
    }
}

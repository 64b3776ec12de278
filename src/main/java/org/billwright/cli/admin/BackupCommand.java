package org.billwright.cli.admin;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.output.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backup",
        description = "Copy the ledger into a new data folder. Servers may keep running.",
        sortOptions = false)
public final class BackupCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DataOption data;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "A folder that holds no ledger yet.")
    private Path out;

    BackupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Application app = Application.open(data.existing(), Configuration.standard(terminal.clock()))) {
            long evaluations = app.backUp(out);
            terminal.out()
                    .println("Backed up " + data.optional() + " to " + out + ": "
                            + Formats.count(evaluations, "evaluation") + ".");
            terminal.out().println("To restore it, copy that folder and name the copy with --data.");
        }
        return ExitStatus.CLEAN;
    }
}

package org.billwright.cli.tables;

import java.util.concurrent.Callable;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.SignatureOptions;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.rules.Rules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Put an earlier version's tables in force again, as a new version.")
final class TablesRestoreCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "VERSION",
            description = "A number from tables history, or shipped for the tables of this release.")
    private String version;

    @Mixin
    private SignatureOptions signature;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    TablesRestoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (TablesSupport desk = new TablesSupport(terminal, data.openExisting())) {
            desk.report(desk.publisher().restore(version, signature.get()).orElse(null), format.get(), Rules.shipped());
            desk.mentionShippedRows();
        }
        return ExitStatus.CLEAN;
    }
}

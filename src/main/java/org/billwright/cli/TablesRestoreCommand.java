package org.billwright.cli;

import java.util.concurrent.Callable;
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
        try (TablesDesk desk = new TablesDesk(terminal, data.openExisting())) {
            desk.report(desk.publisher().restore(version, signature.get()).orElse(null), format.get(), Rules.shipped());
            desk.mentionShippedRows();
        }
        return Exit.CLEAN;
    }
}

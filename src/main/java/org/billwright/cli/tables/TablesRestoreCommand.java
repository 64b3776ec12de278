package org.billwright.cli.tables;

import org.billwright.cli.options.AuthorshipOptions;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Put an earlier version's tables in force again, as a new version.")
final class TablesRestoreCommand extends Subcommand {

    @Parameters(
            paramLabel = "VERSION",
            description = "A number from tables history, or shipped for the tables of this release.")
    private String version;

    @Mixin
    private AuthorshipOptions authorship;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        try (TablesSupport tables = TablesSupport.open(terminal(), data.existing())) {
            tables.report(tables.publisher().restore(version, authorship.get()), format.get());
            tables.mentionShippedRows();
        }
        return ExitStatus.CLEAN;
    }
}

package org.billwright.cli.tables;

import org.billwright.app.Application;
import org.billwright.cli.options.AuthorshipOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Put an earlier version's tables in force again, as a new version.")
final class TablesRestoreCommand extends PublishingCommand {

    @Parameters(
            paramLabel = "VERSION",
            description = "A number from tables history, or shipped for the tables of this release.")
    private String version;

    @Mixin
    private AuthorshipOptions authorship;

    @Override
    protected void run() {
        try (Application app = open(data.existing())) {
            report(app, app.publisher().restore(version, authorship.get()));
            mentionShippedRows(app);
        }
    }
}

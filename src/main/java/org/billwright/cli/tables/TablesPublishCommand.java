package org.billwright.cli.tables;

import java.nio.file.Path;
import org.billwright.cli.options.AuthorshipOptions;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.publishing.Authorship;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "publish", description = "Check edited tables, and put them in force as a new version.")
final class TablesPublishCommand extends Subcommand {

    @Parameters(paramLabel = "PATH", description = TablesSupport.DRAFT)
    private Path path;

    @Option(names = "--based-on", paramLabel = "VERSION", description = TablesSupport.BASED_ON)
    private @Nullable Integer basedOn;

    @Mixin
    private AuthorshipOptions authorship;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Authorship by = authorship.get();
        try (TablesSupport tables = TablesSupport.forPublishing(terminal(), data)) {
            tables.report(tables.publisher().publish(tables.draft(path, basedOn), by), format.get());
            tables.mentionShippedRows();
        }
        return ExitStatus.CLEAN;
    }
}

package org.billwright.cli.tables;

import java.nio.file.Path;
import org.billwright.app.Application;
import org.billwright.cli.options.AuthorshipOptions;
import org.billwright.publishing.Authorship;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "publish", description = "Check edited tables, and put them in force as a new version.")
final class TablesPublishCommand extends PublishingCommand {

    @Parameters(paramLabel = "PATH", description = DRAFT)
    private Path path;

    @Option(names = "--based-on", paramLabel = "VERSION", description = BASED_ON)
    private @Nullable Integer basedOn;

    @Mixin
    private AuthorshipOptions authorship;

    @Override
    protected void run() {
        Authorship by = authorship.get();
        try (Application app = openToPublish()) {
            report(app, app.publisher().publish(draft(app, path, basedOn), by));
            mentionShippedRows(app);
        }
    }
}

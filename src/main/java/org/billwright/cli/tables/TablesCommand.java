package org.billwright.cli.tables;

import static org.billwright.output.Formats.count;

import java.nio.file.Path;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.cli.options.AuthorshipOptions;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.output.csv.TablesCsv;
import org.billwright.output.json.VersionJson;
import org.billwright.output.text.TablesText;
import org.billwright.publishing.Authorship;
import org.billwright.publishing.CheckReport;
import org.billwright.publishing.Publisher;
import org.billwright.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tables",
        description = "Edit the decision tables: export, check, preview, publish and restore.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            TablesExportCommand.class,
            TablesCommand.CheckTables.class,
            TablesImpactCommand.class,
            TablesCommand.PublishTables.class,
            TablesCommand.ListVersions.class,
            TablesCommand.RestoreVersion.class
        })
public final class TablesCommand {
    @Command(
            name = "check",
            description =
                    "List every problem of edited tables, by cell. With --rules or --add-rules, also compile those rules.")
    static final class CheckTables extends PublishingCommand {

        @Parameters(arity = "0..1", paramLabel = "PATH", description = DRAFT + " The default is the tables in force.")
        private @Nullable Path path;

        @Option(names = "--based-on", paramLabel = "VERSION", description = BASED_ON)
        private @Nullable Integer basedOn;

        @Mixin
        private RuleSetOptions ruleSet;

        @Override
        protected void run() {
            Path draft = path != null ? path : ruleSet.tablesPath();
            try (Application app = openToRead()) {
                CheckReport report = CheckReport.of(
                        app.publisher(),
                        () -> draft == null ? app.publisher().draft(List.of(), basedOn) : draft(app, draft, basedOn));
                switch (format) {
                    case JSON -> terminal().printJson(report);
                    case CSV -> TablesCsv.PROBLEMS.write(report.problems(), out());
                    case TEXT -> out().print(TablesText.of(report));
                }
                mentionShippedRows(app);
                if (ruleSet.ownRules()) {
                    ruleSet.rules().check();
                    warn("The rules compile: " + count(ruleSet.rules().files().size(), "file") + ".");
                }
                exitStatus = report.valid() ? ExitStatus.CLEAN : ExitStatus.FAULTS;
            }
        }
    }

    @Command(name = "publish", description = "Check edited tables, and put them in force as a new version.")
    static final class PublishTables extends PublishingCommand {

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

    @Command(
            name = "history",
            description = "List the published versions, the latest first, each with the cells that it changed.")
    static final class ListVersions extends PublishingCommand {

        @Parameters(
                arity = "0..1",
                paramLabel = "VERSION",
                description = "Show only this one: a number, or an evaluation's rule set.")
        private @Nullable String only;

        @Override
        protected void run() {
            if (!data.given()) {
                warn("Versions are kept in a data folder. Name yours with --data DIR.");
            }
            try (Application app = openToRead()) {
                Publisher publisher = app.publisher();
                List<TableVersion> versions = only == null ? publisher.history() : List.of(publisher.version(only));
                switch (format) {
                    case JSON ->
                        terminal()
                                .printJson(versions.stream()
                                        .map(version -> VersionJson.of(
                                                publisher.publication(version), publisher, Rules.shipped()))
                                        .toList());
                    case CSV -> TablesCsv.write(versions.stream().map(publisher::publication), out());
                    case TEXT ->
                        versions.forEach(version -> out().print(TablesText.of(
                                publisher.publication(version),
                                publisher.inForce().version())));
                }
                mentionShippedRows(app);
            }
        }
    }

    @Command(name = "restore", description = "Put an earlier version's tables in force again, as a new version.")
    static final class RestoreVersion extends PublishingCommand {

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
}

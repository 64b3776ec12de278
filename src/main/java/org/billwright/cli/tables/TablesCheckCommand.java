package org.billwright.cli.tables;

import static org.billwright.output.Formats.count;

import java.nio.file.Path;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.output.csv.TablesCsv;
import org.billwright.output.text.TablesText;
import org.billwright.publishing.CheckReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "List every problem of edited tables, by cell. With --rules or --add-rules, also compile those rules.")
final class TablesCheckCommand extends PublishingCommand {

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

package org.billwright.cli.tables;

import static org.billwright.output.Formats.count;

import java.nio.file.Path;
import java.util.List;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.options.Subcommand;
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
final class TablesCheckCommand extends Subcommand {

    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = TablesSupport.DRAFT + " The default is the tables in force.")
    private @Nullable Path path;

    @Option(names = "--based-on", paramLabel = "VERSION", description = TablesSupport.BASED_ON)
    private @Nullable Integer basedOn;

    @Mixin
    private DataOption data;

    @Mixin
    private RuleSetOptions ruleSet;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Path draft = path != null ? path : ruleSet.tablesPath();
        try (TablesSupport tables = TablesSupport.forReading(terminal(), data)) {
            CheckReport report = CheckReport.of(
                    tables.publisher(),
                    () -> draft == null ? tables.publisher().draft(List.of(), basedOn) : tables.draft(draft, basedOn));
            switch (format.get()) {
                case JSON -> terminal().printJson(report);
                case CSV -> TablesCsv.PROBLEMS.write(report.problems(), out());
                case TEXT -> out().print(TablesText.of(report));
            }
            tables.mentionShippedRows();
            if (ruleSet.ownRules()) {
                ruleSet.rules().check();
                terminal()
                        .warn("The rules compile: "
                                + count(ruleSet.rules().files().size(), "file") + ".");
            }
            return report.valid() ? ExitStatus.CLEAN : ExitStatus.FAULTS;
        }
    }
}

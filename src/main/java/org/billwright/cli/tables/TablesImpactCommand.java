package org.billwright.cli.tables;

import java.nio.file.Path;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.app.DateArguments;
import org.billwright.app.LedgerLocation;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.RulesOptions;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.ProgressLine;
import org.billwright.output.OutputFormat;
import org.billwright.output.csv.ImpactCsv;
import org.billwright.output.text.ImpactText;
import org.billwright.publishing.impact.DateRange;
import org.billwright.publishing.impact.Impact;
import org.billwright.publishing.impact.ImpactPreview;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "impact",
        description =
                "Judge the recorded files again under edited tables, and show what would change. Nothing is recorded.")
final class TablesImpactCommand extends Subcommand {

    @Parameters(paramLabel = "PATH", description = TablesSupport.DRAFT)
    private Path path;

    @Option(names = "--from", paramLabel = "DATE", description = "Only transactions received on this day or later.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "Only transactions received on this day or earlier.")
    private @Nullable String to;

    @Option(names = "--based-on", paramLabel = "VERSION", description = TablesSupport.BASED_ON)
    private @Nullable Integer basedOn;

    @Mixin
    private RulesOptions rules;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        DateRange range = new DateRange(
                from == null ? null : DateArguments.date("--from", from),
                to == null ? null : DateArguments.date("--to", to));
        if (!data.given()) {
            terminal().warn("Without --data there are no recorded files, so only the scenarios are compared.");
        }
        Configuration configuration =
                new Configuration(rules.get(), null, terminal().clock());
        try (Application app =
                Application.open(data.given() ? data.existing() : LedgerLocation.NOWHERE, configuration)) {
            ImpactPreview preview =
                    app.publishing().preview(new TablesSupport(terminal(), app).draft(path, basedOn), range);
            Impact impact = preview.run(
                    new ProgressLine(terminal(), "Judging again"),
                    format.get() == OutputFormat.CSV ? new ImpactCsv(out()) : change -> {});
            terminal().status("");
            switch (format.get()) {
                case JSON -> terminal().printJson(impact);
                case TEXT -> out().print(ImpactText.of(impact));
                case CSV ->
                    impact.skipped().forEach(file -> terminal().warn(file.file() + " was left out. " + file.reason()));
            }
        }
        return ExitStatus.CLEAN;
    }
}

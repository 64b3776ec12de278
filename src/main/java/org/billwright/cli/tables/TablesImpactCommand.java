package org.billwright.cli.tables;

import java.nio.file.Path;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.app.DateArguments;
import org.billwright.app.LedgerLocation;
import org.billwright.cli.options.RulesOptions;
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
final class TablesImpactCommand extends PublishingCommand {

    @Parameters(paramLabel = "PATH", description = DRAFT)
    private Path path;

    @Option(names = "--from", paramLabel = "DATE", description = "Only transactions received on this day or later.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "Only transactions received on this day or earlier.")
    private @Nullable String to;

    @Option(names = "--based-on", paramLabel = "VERSION", description = BASED_ON)
    private @Nullable Integer basedOn;

    @Mixin
    private RulesOptions rules;

    @Override
    protected void run() {
        DateRange range = new DateRange(
                from == null ? null : DateArguments.date("--from", from),
                to == null ? null : DateArguments.date("--to", to));
        if (!data.given()) {
            warn("Without --data there are no recorded files, so only the scenarios are compared.");
        }
        Configuration configuration = new Configuration(rules.get(), null, clock());
        try (Application app = open(data.given() ? data.existing() : LedgerLocation.NOWHERE, configuration)) {
            ImpactPreview preview = app.publishing().preview(draft(app, path, basedOn), range);
            Impact impact = preview.run(
                    new ProgressLine(terminal(), "Judging again"),
                    format == OutputFormat.CSV ? new ImpactCsv(out()) : change -> {});
            terminal().status("");
            switch (format) {
                case JSON -> terminal().printJson(impact);
                case TEXT -> out().print(ImpactText.of(impact));
                case CSV -> impact.skipped().forEach(file -> warn(file.file() + " was left out. " + file.reason()));
            }
        }
    }
}

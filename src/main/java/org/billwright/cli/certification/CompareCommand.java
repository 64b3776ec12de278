package org.billwright.cli.certification;

import org.billwright.certification.scenarios.Comparison;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.RuleSetSource;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.output.csv.ScenarioCsv;
import org.billwright.output.text.ScenarioText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Say what a supplier that is certified with one utility still owes another.")
public final class CompareCommand extends Subcommand {

    @Mixin
    private ScenarioOptions scenarios;

    @Option(
            names = "--certified-with",
            required = true,
            paramLabel = "ID",
            description = "The utility whose tests the supplier has passed. --set does not apply to it.")
    private String certifiedWith = "";

    @Mixin
    private FormatOption format;

    @Mixin
    private RuleSetSource source;

    @Override
    public Integer call() {
        Comparison comparison = source.scenarios(terminal().clock()).compare(scenarios.request(), certifiedWith);
        switch (format.get()) {
            case TEXT -> out().print(ScenarioText.text(comparison));
            case JSON -> terminal().printJson(comparison);
            case CSV -> ScenarioCsv.write(comparison, out());
        }
        return ExitStatus.CLEAN;
    }
}

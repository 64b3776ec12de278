package org.billwright.cli.certification;

import org.billwright.cli.options.RuleSetCommand;
import org.billwright.output.csv.ScenarioCsv;
import org.billwright.output.text.ScenarioText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Say what a supplier that is certified with one utility still owes another.")
public final class CompareCommand extends RuleSetCommand {

    @Mixin
    private ScenarioOptions scenarios;

    @Option(
            names = "--certified-with",
            required = true,
            paramLabel = "ID",
            description = "The utility whose tests the supplier has passed. --set does not apply to it.")
    private String certifiedWith = "";

    @Override
    protected void run() {

        print(scenarioService().compare(scenarios.request(), certifiedWith), ScenarioCsv::write, ScenarioText::print);
    }
}

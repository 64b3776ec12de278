package org.billwright.cli.certification;

import java.util.concurrent.Callable;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.RuleSetSource;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.output.csv.ScenarioCsv;
import org.billwright.output.text.ComparisonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Say what a supplier that is certified with one utility still owes another.")
public final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private ScenarioOptions scenarios = new ScenarioOptions();

    @Option(
            names = "--certified-with",
            required = true,
            paramLabel = "ID",
            description = "The utility whose tests the supplier has passed. --set does not apply to it.")
    private String certifiedWith = "";

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private RuleSetSource source = new RuleSetSource();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Comparison comparison = source.scenarios(terminal.clock()).compare(scenarios.request(), certifiedWith);
        switch (format.get()) {
            case TEXT -> terminal.out().print(ComparisonText.text(comparison));
            case JSON -> terminal.printJson(comparison);
            case CSV -> ScenarioCsv.write(comparison, terminal.out());
        }
        return ExitStatus.CLEAN;
    }
}

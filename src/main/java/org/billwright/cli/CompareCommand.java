package org.billwright.cli;

import java.util.concurrent.Callable;
import org.billwright.certification.listing.ComparisonListing;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.Scenarios;
import org.billwright.rules.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Say what a supplier that is certified with one utility still owes another.")
final class CompareCommand implements Callable<Integer> {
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
        RuleSet ruleSet = source.get();
        Comparison comparison = new Scenarios(ruleSet.rules(), ruleSet.tables())
                .compare(
                        scenarios.utility(ruleSet),
                        ruleSet.tables().utilities().byId(certifiedWith),
                        scenarios.choices());
        switch (format.get()) {
            case TEXT -> terminal.out().print(ComparisonListing.text(comparison));
            case JSON -> terminal.printJson(comparison);
            case CSV -> ComparisonListing.csv(comparison, terminal.out());
        }
        return Exit.CLEAN;
    }
}

package org.billwright.cli.certification;

import org.billwright.app.ScenarioService.ScenarioRequest;
import org.billwright.certification.scenarios.Choices;
import org.billwright.cli.options.SetOption;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The utility, and what the supplier wants to test with it. Every certification command takes these. */
final class ScenarioOptions {
    @Option(
            names = "--utility",
            required = true,
            paramLabel = "ID",
            description = "As 'billwright utilities' lists them.")
    private String utility = "";

    @Option(names = "--phase", paramLabel = "1|2|3", description = "The phase of testing. The default is 3.")
    private int phase = Choices.DEFAULT_PHASE;

    @Mixin
    private ChoiceOptions choices = new ChoiceOptions();

    @Mixin
    private SetOption set = new SetOption();

    ScenarioRequest request() {
        return new ScenarioRequest(utility, set.overrides(), choices.in(phase));
    }
}

package org.billwright.cli.certification;

import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioSelector;
import org.billwright.cli.options.SetOption;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.UtilityProfile;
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

    Choices choices() {
        return choices.in(phase);
    }

    String utilityId() {
        return utility;
    }

    Overrides overrides() {
        return set.overrides();
    }

    UtilityProfile utility(RuleSet ruleSet) {
        return ruleSet.tables().utilities().with(overrides()).byId(utility);
    }

    ScenarioList list(RuleSet ruleSet) {
        return new ScenarioSelector(ruleSet.rules(), ruleSet.tables()).list(utility(ruleSet), choices());
    }
}

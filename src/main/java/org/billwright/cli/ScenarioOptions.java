package org.billwright.cli;

import java.util.ArrayList;
import java.util.List;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Scenarios;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;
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

    @Option(names = "--role", paramLabel = "utility|supplier", description = "In phase 1, only this party's tests.")
    private @Nullable Role role;

    @Option(
            names = "--bill-option",
            paramLabel = "X",
            split = ",",
            description = "Test only dual, rate-ready or bill-ready. Repeatable.")
    private List<BillOption> billOptions = new ArrayList<>();

    @Option(
            names = "--commodity",
            paramLabel = "X",
            split = ",",
            description = "Test only electric or gas. Repeatable.")
    private List<Commodity> commodities = new ArrayList<>();

    @Option(names = "--history-only", description = "The supplier will only ask for usage history.")
    private boolean historyOnly;

    @Mixin
    private SetOption set = new SetOption();

    Choices choices() {
        return new Choices(phase, role, billOptions, commodities, historyOnly);
    }

    Overrides overrides() {
        return set.overrides();
    }

    UtilityProfile utility(RuleSet ruleSet) {
        return ruleSet.tables().utilities().with(overrides()).byId(utility);
    }

    ScenarioList list(RuleSet ruleSet) {
        return new Scenarios(ruleSet.rules(), ruleSet.tables()).list(utility(ruleSet), choices());
    }
}

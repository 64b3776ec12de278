package org.billwright.cli.options;

import org.billwright.app.Application;
import org.billwright.app.LedgerLocation;
import org.billwright.app.ScenarioService;
import picocli.CommandLine.Mixin;

/** A command whose work depends on the rules and tables, and so also takes the options that choose them. */
public abstract class RuleSetCommand extends LedgerCommand {
    @Mixin
    protected RuleSetOptions ruleSet;

    @Override
    protected final Application open(LedgerLocation location) {
        return open(location, ruleSet.configuration(clock()));
    }

    /** For work that stores nothing. A ledger only supplies the tables that are published there. */
    protected final ScenarioService scenarioService() {
        return Application.scenariosOnly(data.optional(), ruleSet.configuration(clock()));
    }
}

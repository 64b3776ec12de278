package org.billwright.cli.options;

import java.time.Clock;
import org.billwright.app.Application;
import org.billwright.app.ScenarioService;
import picocli.CommandLine.Mixin;

/** The rules and tables for a command that keeps nothing. A data folder only supplies the tables published there. */
public final class RuleSetSource {
    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private RuleSetOptions options = new RuleSetOptions();

    public ScenarioService scenarios(Clock clock) {
        return Application.scenariosOnly(data.optional(), options.configuration(clock));
    }
}

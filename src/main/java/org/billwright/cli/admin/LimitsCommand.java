package org.billwright.cli.admin;

import org.billwright.cli.EnvironmentDefaults;
import org.billwright.cli.options.Subcommand;
import org.billwright.limits.Limit;
import picocli.CommandLine.Command;

@Command(name = "limits", description = "List the limits in force, and the flags that move them.")
public final class LimitsCommand extends Subcommand {

    @Override
    protected void run() {
        for (Limit limit : Limit.values()) {
            out().printf("%-27s %10s  %s%n", limit.flag(), limit.shown(), limit.description());
        }
        out().println("\nEvery command takes these flags, or variables such as "
                + EnvironmentDefaults.variable(Limit.TABLE_ROWS.flag()) + ".");
    }
}

package org.billwright.cli.admin;

import java.util.concurrent.Callable;
import org.billwright.cli.EnvironmentDefaults;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.limits.Limit;
import picocli.CommandLine.Command;

@Command(name = "limits", description = "List the limits in force, and the flags that move them.")
public final class LimitsCommand implements Callable<Integer> {
    private final Terminal terminal;

    LimitsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        for (Limit limit : Limit.values()) {
            terminal.out().printf("%-27s %10s  %s%n", limit.flag(), limit.shown(), limit.description());
        }
        terminal.out()
                .println("\nEvery command takes these flags, or variables such as "
                        + EnvironmentDefaults.variable(Limit.TABLE_ROWS.flag()) + ".");
        return ExitStatus.CLEAN;
    }
}

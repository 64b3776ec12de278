package org.billwright.cli;

import java.util.concurrent.Callable;
import org.billwright.limits.Limit;
import picocli.CommandLine.Command;

@Command(name = "limits", description = "List the limits in force, and the flags that move them.")
final class LimitsCommand implements Callable<Integer> {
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
                        + Environment.variable(Limit.TABLE_ROWS.flag()) + ".");
        return Exit.CLEAN;
    }
}

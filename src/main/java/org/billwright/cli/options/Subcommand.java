package org.billwright.cli.options;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.app.LedgerLocation;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that does some work. It returns an {@link ExitStatus}, and throws what it cannot do. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    protected CommandSpec spec;

    protected final Terminal terminal() {
        return Terminal.of(spec);
    }

    protected final PrintWriter out() {
        return terminal().out();
    }

    /** With the shipped rules, and the tables that are published there. */
    protected final Application open(LedgerLocation location) {
        return Application.open(location, Configuration.standard(terminal().clock()));
    }

    protected final Application open(LedgerLocation location, RuleSetOptions rules) {
        return Application.open(location, rules.configuration(terminal().clock()));
    }
}

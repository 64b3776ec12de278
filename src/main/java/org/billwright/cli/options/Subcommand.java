package org.billwright.cli.options;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.app.LedgerLocation;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.RebuildProgress;
import org.billwright.cli.terminal.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that does some work. It throws what it cannot do. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    protected CommandSpec spec;

    /** A command that finds faults sets another {@link ExitStatus}. */
    protected int exitStatus = ExitStatus.CLEAN;

    protected abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        run();
        return exitStatus;
    }

    protected final Terminal terminal() {
        return Terminal.of(spec);
    }

    protected final PrintWriter out() {
        return terminal().out();
    }

    protected final void warn(String message) {
        terminal().warn(message);
    }

    protected final Clock clock() {
        return terminal().clock();
    }

    /** With the shipped rules, and the tables that are published there. */
    protected Application open(LedgerLocation location) {
        return open(location, Configuration.standard(clock()));
    }

    protected final Application open(LedgerLocation location, Configuration configuration) {
        return Application.open(location, configuration, new RebuildProgress(terminal()));
    }
}

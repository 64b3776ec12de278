package org.billwright.cli.admin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.cli.options.AsOption;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.options.SetOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.Overrides;
import org.billwright.web.Server;
import org.billwright.web.auth.Site;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the server until the process is told to stop. */
@Command(
        name = "serve",
        description = "Serve the console and the REST API. History is kept in ./data by default.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class ServeCommand extends Subcommand {
    static final Path DEFAULT_DATA = Path.of("data");

    private static final int MAX_PORT = 65_535;

    @Option(names = "--port", paramLabel = "PORT", description = "8080 by default; 0 takes any that is free.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "127.0.0.1 by default. Any but a loopback address needs a token first.")
    private String host = "127.0.0.1";

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            split = ",",
            description = "The address that people use, as behind a proxy. Repeatable. It needs a token first.")
    private List<String> publicUrls = new ArrayList<>();

    @Mixin
    private AsOption as;

    @Mixin
    private DataOption data;

    @Mixin
    private RuleSetOptions ruleSets;

    @Mixin
    private SetOption set;

    @Override
    protected void run() {
        if (port < 0 || port > MAX_PORT) {
            throw BillwrightException.invalid("--port must be from 0 to " + MAX_PORT + ", not " + port + ".");
        }
        Site site = new Site(host, port, publicUrls);
        String duns = as.duns();

        Overrides overrides = set.overrides();
        RuleSetOptions.preload(ruleSets.rules(LoggerFactory.getLogger(ServeCommand.class)::warn));
        data.defaultTo(DEFAULT_DATA);
        if (site.exposed() && data.namesNewLedger()) {
            throw site.needsToken();
        }
        Configuration configuration = ruleSets.configuration(clock()).serving(duns, overrides);
        try (StopSignal stop = new StopSignal();
                Application app = open(data.required(), configuration)) {
            // A rule that does not compile or a bad --set should stop the start, not each request.
            ruleSets.rules().check();
            app.utilities().with(overrides);
            try (Server server = Server.start(app, site)) {
                out().println("Billwright is listening on " + server.address());
                out().println("History is kept in " + data.optional() + ". Stop with Ctrl-C.");
                terminal().flush();
                stop.await();
            }
        }
    }
}

package org.billwright.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.billwright.cli.accounts.AccountsCommand;
import org.billwright.cli.accounts.BooksCommand;
import org.billwright.cli.accounts.ExceptionsCommand;
import org.billwright.cli.accounts.ReconcileCommand;
import org.billwright.cli.admin.BackupCommand;
import org.billwright.cli.admin.CopyCommand;
import org.billwright.cli.admin.LimitsCommand;
import org.billwright.cli.admin.ServeCommand;
import org.billwright.cli.admin.TokensCommand;
import org.billwright.cli.certification.CertificationsCommand;
import org.billwright.cli.certification.CertifyCommand;
import org.billwright.cli.certification.CompareCommand;
import org.billwright.cli.certification.RehearseCommand;
import org.billwright.cli.certification.ScenariosCommand;
import org.billwright.cli.corrections.CorrectionsCommand;
import org.billwright.cli.evaluate.EvaluateCommand;
import org.billwright.cli.setup.CompanyCommand;
import org.billwright.cli.setup.UnpackCommand;
import org.billwright.cli.setup.UtilitiesCommand;
import org.billwright.cli.tables.TablesCommand;
import org.billwright.cli.terminal.Terminal;
import org.slf4j.bridge.SLF4JBridgeHandler;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command line, and the list of its commands. */
@Command(
        name = "billwright",
        description =
                "Judges the X12 files that utilities and energy suppliers exchange, and grades their certification.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "For the options of a command: billwright COMMAND --help"})
public final class Billwright implements Terminal.Owner {
    private static final List<Class<?>> COMMANDS = List.of(
            EvaluateCommand.class,
            CompanyCommand.class,
            ScenariosCommand.class,
            CompareCommand.class,
            CertifyCommand.class,
            CertificationsCommand.class,
            RehearseCommand.class,
            UtilitiesCommand.class,
            AccountsCommand.class,
            ExceptionsCommand.class,
            ReconcileCommand.class,
            BooksCommand.class,
            CorrectionsCommand.class,
            TablesCommand.class,
            ServeCommand.class,
            TokensCommand.class,
            LimitsCommand.class,
            BackupCommand.class,
            CopyCommand.class,
            UnpackCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private final Terminal terminal;

    private Billwright(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    public static void main(String[] args) {
        // StAEDI logs through java.util.logging, which would print around our own configuration.
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        Terminal terminal = Terminal.system();
        System.exit(run(commandLine(terminal, args), terminal, System.getenv(), args));
    }

    /** Reading every command's options takes a tenth of a cold start, so only the one that is named is read. */
    static CommandLine commandLine(Terminal terminal, String... args) {
        CommandLine commandLine = new CommandLine(new Billwright(terminal));
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
        String version = Billwright.class.getPackage().getImplementationVersion();
        commandLine.getCommandSpec().version("Billwright " + Objects.toString(version, "(not packaged)"));
        return commandLine;
    }

    /** Returns the exit status, whatever happens. */
    static int run(CommandLine commandLine, Terminal terminal, Map<String, String> variables, String... args) {
        EnvironmentDefaults environment = new EnvironmentDefaults(variables, List.of(args));
        FailureHandler handler = new FailureHandler(terminal, environment);
        try {
            LimitOptions.addTo(commandLine);
            OptionConverters.register(commandLine);
            int status = commandLine
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                    .setUsageHelpWidth(100)
                    .setUsageHelpLongOptionsMaxWidth(26)
                    .setExpandAtFiles(false)
                    .setDefaultValueProvider(environment)
                    .setExecutionStrategy(new LimitOptions(environment))
                    .setParameterExceptionHandler((misuse, given) -> handler.report(misuse))
                    .setExecutionExceptionHandler((failure, command, parsed) -> handler.report(failure))
                    .execute(args);
            terminal.flush();
            return status;
        } catch (RuntimeException | Error failure) {
            return handler.report(failure);
        }
    }
}

package org.billwright.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.schema.NameSuggestions;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where a failure becomes a message and an exit status. */
public record FailureHandler(Terminal terminal, EnvironmentDefaults environment) {
    private static final String TRACE = "billwright.trace";

    int report(Throwable failure) {
        try {
            terminal.flush();
        } catch (Terminal.OutputFailure alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
        terminal.warn(describe(failure));
        if (Boolean.getBoolean(TRACE)) {
            failure.printStackTrace(terminal.err());
        }
        return ExitStatus.UNABLE;
    }

    /** What went wrong with a file, as the end of a sentence that names it. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "this user has no permission for it";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException ofFile ? ofFile.getReason() : failure.getMessage();
        return Objects.toString(reason, "the system gave no reason");
    }

    private String describe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BillwrightException) {
                return Objects.toString(cause.getMessage());
            }
            if (cause instanceof OutOfMemoryError) {
                return "Java ran out of memory. Allow it more: JAVA_OPTS=-Xmx2g for the launcher, or java -Xmx2g -jar.";
            }
            if (cause instanceof IOException ofFile) {
                String file = cause instanceof FileSystemException named ? named.getFile() : "A file";
                return file + " cannot be used: " + reason(ofFile) + ".";
            }
        }
        if (failure instanceof ParameterException misuse) {
            return misuse(misuse);
        }
        return "This is a fault in Billwright, not in your input: "
                + failure.getClass().getName() + "\nPlease report it, with what JAVA_OPTS=-D" + TRACE
                + "=true adds to this message.";
    }

    private String misuse(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        String help = "For help: " + command.getCommandSpec().qualifiedName() + " --help";
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String given = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                List<String> options = command.getCommandSpec().options().stream()
                        .filter(option -> !option.hidden() || given.startsWith("--max"))
                        .map(CommandLine.Model.OptionSpec::longestName)
                        .toList();
                return NameSuggestions.unknown("option", given, options) + "\n" + help;
            }
            if (!command.getSubcommands().isEmpty()) {
                return NameSuggestions.unknown(
                                "command", given, command.getSubcommands().keySet()) + "\n" + help;
            }
        }
        if (!command.getSubcommands().isEmpty() && !(command.getCommand() instanceof Callable)) {
            return "Name a command.\n\n" + command.getUsageMessage().stripTrailing();
        }
        return misuse.getMessage()
                + environment
                        .sourceOf(misuse)
                        .map(variable -> "\nThe value comes from " + variable + ".")
                        .orElse("") + "\n" + help;
    }
}

package org.billwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.billwright.cli.admin.LimitsCommand;
import org.billwright.facts.BillwrightException;
import org.billwright.limits.Limit;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Gives every command a flag for each {@link Limit}, and runs it within those that a flag or a variable sets. */
record LimitOptions(EnvironmentDefaults environment) implements CommandLine.IExecutionStrategy {
    /** They would drown a command's own options, so its help leaves them to {@link LimitsCommand}. */
    static void addTo(CommandLine command) {
        for (Limit limit : Limit.values()) {
            command.getCommandSpec()
                    .addOption(OptionSpec.builder(limit.flag())
                            .type(String.class)
                            .hidden(true)
                            .build());
        }
        command.getSubcommands().values().forEach(LimitOptions::addTo);
    }

    @Override
    public int execute(ParseResult parsed) {
        List<Limit.Change> changes = new ArrayList<>();
        try {
            for (Limit limit : Limit.values()) {
                Optional<String> flagged = parsed.asCommandLineList().stream()
                        .map(command -> command.getParseResult().<String>matchedOptionValue(limit.flag(), ""))
                        .filter(value -> !value.isEmpty())
                        .reduce((outer, inner) -> inner);
                String value = flagged.orElse(environment.value(limit.flag()));
                if (value != null) {
                    changes.add(set(
                            limit,
                            value,
                            flagged.isPresent() ? limit.flag() : EnvironmentDefaults.variable(limit.flag())));
                }
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (BillwrightException failure) {
            throw new CommandLine.ExecutionException(
                    parsed.commandSpec().commandLine(), "A limit cannot be set", failure);
        } finally {
            changes.forEach(Limit.Change::close);
        }
    }

    private static Limit.Change set(Limit limit, String value, String source) {
        try {
            return limit.set(value);
        } catch (IllegalArgumentException e) {
            throw BillwrightException.invalid(source + " " + e.getMessage(), e);
        }
    }
}

package org.billwright.cli;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.billwright.cli.options.DataOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lets a variable stand in for an option that describes the installation: BILLWRIGHT_PUBLIC_URL for --public-url. */
public record EnvironmentDefaults(Map<String, String> variables, List<String> arguments)
        implements CommandLine.IDefaultValueProvider {
    private static final Set<String> OPTIONS = Set.of(
            "--data", "--database", "--tables", "--rules", "--add-rules", "--as", "--host", "--port", "--public-url");

    /** In {@link DataOption} these are two ways to say one thing, so a flag for either outranks both variables. */
    private static final Set<String> LEDGER = Set.of("--data", "--database");

    public static String variable(String flag) {
        return "BILLWRIGHT_" + flag.substring(2).toUpperCase(Locale.ROOT).replace('-', '_');
    }

    /** Null if the flag's variable is not set, or is blank. */
    @Nullable
    String value(String flag) {
        String value = variables.get(variable(flag));
        return value == null || value.isBlank() ? null : value;
    }

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option) || !OPTIONS.contains(option.longestName())) {
            return null;
        }
        String flag = option.longestName();
        boolean namesLedger =
                option.userObject() instanceof Field field && field.getDeclaringClass() == DataOption.class;
        boolean outranked = namesLedger ? LEDGER.stream().anyMatch(this::given) : given(flag);
        return outranked ? null : value(flag);
    }

    /** A value that the user cannot find on the command line would be a riddle. */
    Optional<String> sourceOf(CommandLine.ParameterException misuse) {
        return misuse.getArgSpec() instanceof OptionSpec option && defaultValue(option) != null
                ? Optional.of(variable(option.longestName()))
                : Optional.empty();
    }

    private boolean given(String flag) {
        return arguments.stream().anyMatch(argument -> argument.equals(flag) || argument.startsWith(flag + "="));
    }
}

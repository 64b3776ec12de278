package org.billwright.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.billwright.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --rules} and {@code --add-rules}. */
public final class RulesOptions {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "Use this unpacked copy of the rules in place of the shipped ones.")
    private @Nullable Path replacement;

    @Option(
            names = "--add-rules",
            paramLabel = "DIR",
            description = "Also use the DRL in this folder. Its files replace none, whatever their names. Repeatable.")
    private List<Path> additions = new ArrayList<>();

    private @Nullable Rules rules;

    boolean given() {
        return replacement != null || !additions.isEmpty();
    }

    public Rules get() {
        return get(note -> command.commandLine().getErr().println("billwright: " + note));
    }

    /** The folders are read, and their notes given, on the first call alone. */
    Rules get(Consumer<String> notes) {
        if (rules == null) {
            Rules read = replacement == null ? Rules.shipped() : Rules.read(replacement);
            for (Path folder : additions) {
                read = read.plus(folder);
            }
            read.notes().forEach(notes);
            rules = read;
        }
        return rules;
    }
}

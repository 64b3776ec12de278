package org.billwright.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.billwright.facts.Labelled;
import org.billwright.ledger.db.DatabaseUrl;
import org.billwright.tables.schema.NameSuggestions;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Lets an option of any {@link Labelled} enum be given by its label, and refuses an empty path. */
final class OptionConverters {
    private OptionConverters() {}

    static void register(CommandLine command) {
        command.registerConverter(Path.class, OptionConverters::path);
        command.getCommandSpec().args().stream()
                .flatMap(argument -> Arrays.stream(argument.auxiliaryTypes()))
                .filter(type -> type.isEnum() && Labelled.class.isAssignableFrom(type))
                .forEach(type -> registerLabels(command, type));
        command.getSubcommands().values().forEach(OptionConverters::register);
    }

    /** An unset shell variable gives an empty argument, which as a path would mean the current folder. */
    private static Path path(String text) {
        if (text.isBlank()) {
            throw new TypeConversionException("it is empty. Name a file or folder.");
        }
        if (DatabaseUrl.resembles(text)) {
            throw new TypeConversionException("it is a database's URL, not a file or folder. Give it with --database.");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(whyNoPath(text));
        }
    }

    /** Java on Windows expands wildcards itself, and passes on one that matches nothing. */
    static String whyNoPath(String text) {
        if (text.contains("\"")) {
            return text + " has a quotation mark in it. Leave out the backslash before the closing quotation mark.";
        }
        return text.contains("*") || text.contains("?")
                ? "no file matches " + text + "."
                : text + " has a character that this system does not allow in a file's name.";
    }

    private static <T> void registerLabels(CommandLine command, Class<T> type) {
        List<T> constants = List.of(type.getEnumConstants());
        List<String> labels = constants.stream()
                .map(constant -> ((Labelled) constant).label())
                .toList();
        command.registerConverter(
                type,
                text -> NameSuggestions.find(text, labels)
                        .map(label -> constants.get(labels.indexOf(label)))
                        .orElseThrow(
                                () -> new TypeConversionException(NameSuggestions.unknown("value", text, labels))));
    }
}

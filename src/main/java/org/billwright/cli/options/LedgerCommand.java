package org.billwright.cli.options;

import java.io.PrintWriter;
import java.util.function.BiConsumer;
import org.billwright.output.OutputFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that takes {@code --data}, {@code --database} and {@code --format}. */
public abstract class LedgerCommand extends Subcommand {
    @Mixin
    protected DataOption data;

    @Option(names = "--format", paramLabel = "text|json|csv", description = "Text, for people, is the default.")
    protected OutputFormat format = OutputFormat.TEXT;

    /** Prints a result in the format that was asked for. */
    protected final <T> void print(T result, BiConsumer<T, PrintWriter> csv, BiConsumer<T, PrintWriter> text) {
        print(result, result, csv, text);
    }

    /** For a result whose JSON is another record. */
    protected final <T> void print(
            T result, Object json, BiConsumer<T, PrintWriter> csv, BiConsumer<T, PrintWriter> text) {
        switch (format) {
            case JSON -> terminal().printJson(json);
            case CSV -> csv.accept(result, out());
            case TEXT -> text.accept(result, out());
        }
    }
}

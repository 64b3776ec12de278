package org.billwright.cli.options;

import org.billwright.output.OutputFormat;
import picocli.CommandLine.Option;

/** {@code --format}. */
public final class FormatOption {
    @Option(names = "--format", paramLabel = "text|json|csv", description = "Text, for people, is the default.")
    private OutputFormat format = OutputFormat.TEXT;

    public OutputFormat get() {
        return format;
    }
}

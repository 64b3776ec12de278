package org.billwright.cli;

import picocli.CommandLine.Option;

/** {@code --format}. */
final class FormatOption {
    @Option(names = "--format", paramLabel = "text|json|csv", description = "Text, for people, is the default.")
    private Format format = Format.TEXT;

    Format get() {
        return format;
    }
}

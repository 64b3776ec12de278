package org.billwright.cli;

import picocli.CommandLine.Option;

/** {@code --author}. */
final class AuthorOption {
    @Option(names = "--author", paramLabel = "NAME", description = "Who makes the change. The default is your login.")
    private String author = Login.name();

    String get() {
        return author;
    }
}

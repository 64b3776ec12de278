package org.billwright.cli.options;

import picocli.CommandLine.Option;

/** {@code --author}. */
public final class AuthorOption {
    @Option(names = "--author", paramLabel = "NAME", description = "Who makes the change. The default is your login.")
    private String author = CurrentUser.name();

    public String get() {
        return author;
    }
}

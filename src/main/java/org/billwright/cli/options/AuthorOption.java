package org.billwright.cli.options;

import picocli.CommandLine.Option;

/** {@code --author}. */
public final class AuthorOption {
    @Option(names = "--author", paramLabel = "NAME", description = "Who makes the change. The default is your login.")
    private String author = login();

    public String get() {
        return author;
    }

    /** Whoever runs the command, as the operating system knows them. */
    public static String login() {
        return System.getProperty("user.name", "");
    }
}

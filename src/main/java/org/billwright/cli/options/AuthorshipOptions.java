package org.billwright.cli.options;

import org.billwright.publishing.Authorship;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --author} and {@code --comment}. */
public final class AuthorshipOptions {
    @Mixin
    private AuthorOption author = new AuthorOption();

    @Option(names = "--comment", paramLabel = "TEXT", description = "Why, for the history.")
    private String comment = "";

    public Authorship get() {
        return new Authorship(author.get(), comment);
    }
}

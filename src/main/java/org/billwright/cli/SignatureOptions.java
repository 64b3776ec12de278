package org.billwright.cli;

import org.billwright.publishing.Signature;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --author} and {@code --comment}. */
final class SignatureOptions {
    @Mixin
    private AuthorOption author = new AuthorOption();

    @Option(names = "--comment", paramLabel = "TEXT", description = "Why, for the history.")
    private String comment = "";

    Signature get() {
        return new Signature(author.get(), comment);
    }
}

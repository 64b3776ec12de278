package org.billwright.cli;

import org.billwright.publishing.Signature;
import picocli.CommandLine.Option;

/** {@code --author} and {@code --comment}. */
final class SignatureOptions {
    @Option(names = "--author", paramLabel = "NAME", description = "Who makes the change. The default is your login.")
    private String author = Login.name();

    @Option(names = "--comment", paramLabel = "TEXT", description = "Why, for the history.")
    private String comment = "";

    Signature get() {
        return new Signature(author, comment);
    }
}

package org.billwright.cli.options;

import org.billwright.facts.BillwrightException;
import org.billwright.facts.Duns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --as}. */
public final class AsOption {

    @Option(
            names = "--as",
            paramLabel = "DUNS",
            description = "Who you are. Only files sent to you are answered; your own are checked, with no reply.")
    private @Nullable String given;

    /** A mistyped number would match no party, and every file would silently go unanswered. */
    public @Nullable String duns() {
        if (given != null && !Duns.isValid(Duns.plain(given))) {
            throw BillwrightException.invalid("--as must be a DUNS number (" + Duns.FORM + "), not \"" + given + "\".");
        }
        return given == null ? null : Duns.plain(given);
    }
}

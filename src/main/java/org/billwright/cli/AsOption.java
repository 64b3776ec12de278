package org.billwright.cli;

import java.util.regex.Pattern;
import org.billwright.facts.Duns;
import org.billwright.facts.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --as}. */
final class AsOption {
    private static final Pattern DUNS = Pattern.compile("\\d{9}(\\w{4})?");

    @Option(
            names = "--as",
            paramLabel = "DUNS",
            description = "Who you are. Only files sent to you are answered; your own are checked, with no reply.")
    private @Nullable String given;

    /** A mistyped number would match no party, and every file would silently go unanswered. */
    @Nullable
    String duns() {
        if (given != null && !DUNS.matcher(Duns.plain(given)).matches()) {
            throw Refusal.invalid("--as must be a DUNS number of 9 digits, or a DUNS+4, not \"" + given + "\".");
        }
        return given == null ? null : Duns.plain(given);
    }
}

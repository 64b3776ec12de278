package org.billwright.cli.accounts;

import java.time.Clock;
import java.time.Instant;
import org.billwright.app.DateArguments;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --as-of}. */
final class AsOfOption {
    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "As things stood at the end of this day, or at a time such as 2026-02-03T09:30.")
    private @Nullable String given;

    @Nullable
    Instant get(Clock clock) {
        return given == null ? null : DateArguments.asOf("--as-of", given, clock);
    }
}

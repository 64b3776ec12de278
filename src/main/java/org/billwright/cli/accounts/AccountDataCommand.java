package org.billwright.cli.accounts;

import java.time.Instant;
import org.billwright.app.DateArguments;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.options.SetOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on the accounts, whose test traffic has a history of its own. */
abstract class AccountDataCommand extends RuleSetCommand {
    @Option(names = "--test", description = "Work on test traffic (ISA15 = T), which has a history of its own.")
    boolean test;

    /** One that can also look back, and override the utility's row. */
    abstract static class AsOf extends AccountDataCommand {
        @Option(
                names = "--as-of",
                paramLabel = "DATE",
                description = "As things stood at the end of this day, or at a time such as 2026-02-03T09:30.")
        private @Nullable String asOf;

        @Mixin
        SetOption set;

        final @Nullable Instant asOf() {
            return asOf == null ? null : DateArguments.asOf("--as-of", asOf, clock());
        }
    }
}

package org.billwright.accounts.roster;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A roster to be imported.
 *
 * @param name what the user calls the file
 * @param utility its id
 * @param test whether the accounts are those of test traffic
 * @param full whether it lists every account that the utility has, so that an enrollment for any other is rejected
 */
public record RosterFile(
        String name,
        Path file,
        String utility,
        boolean test,
        boolean full,
        @Nullable String author) {}

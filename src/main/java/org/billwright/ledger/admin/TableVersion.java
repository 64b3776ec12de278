package org.billwright.ledger.admin;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One version of the decision tables. Version 0 is the shipped tables, as they were before anything was published.
 *
 * @param publishedAt null for version 0
 * @param fingerprint of the tables' values, as it stands in the rule set that an evaluation names
 */
public record TableVersion(
        int number,
        String author,
        @Nullable Instant publishedAt,
        String comment,
        String fingerprint,
        @Nullable Integer restoredFrom) {

    public static TableVersion shipped(String fingerprint) {
        return new TableVersion(0, "Billwright", null, "The shipped tables", fingerprint, null);
    }
}

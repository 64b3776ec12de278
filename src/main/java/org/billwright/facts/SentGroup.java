package org.billwright.facts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A functional group that the ledger has seen or written, which a 997 may acknowledge.
 *
 * @param acknowledgedAt when a 997 first answered it; null if none has
 * @param transactions how many it holds; null for a group of our replies
 */
public record SentGroup(
        long id,
        String utility,
        @Nullable String supplier,
        Instant sentAt,
        @Nullable Instant acknowledgedAt,
        @Nullable Integer transactions)
        implements SentEnvelope {

    /** False only where both counts are known, and differ. */
    public boolean mayHold(@Nullable Integer count) {
        return transactions == null || count == null || transactions.equals(count);
    }
}

package org.billwright.rules.review;

import java.time.Instant;
import java.util.List;
import org.billwright.facts.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A partner's reject that could not be tied to a transaction when it came.
 *
 * @param reference the id that an 824 gave for the transaction
 * @param usageReference the usage that an 824 gave for it
 * @param suspects the transactions that it may be, as they stand now
 * @param count how many of them it is
 * @param related what the ledger now has under that id, and on that account
 */
public record UnresolvedReject(
        long id,
        Instant rejectedAt,
        String message,
        @Nullable String reference,
        @Nullable String usageReference,
        List<Entry> suspects,
        int count,
        List<Entry> related) {}

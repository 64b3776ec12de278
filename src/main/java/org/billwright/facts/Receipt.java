package org.billwright.facts;

import java.time.Instant;

/** When a transaction arrived, and whether ISA15 marks it as test traffic, which has a history of its own. */
public record Receipt(Instant at, boolean test) {
    /** Whether that entry was sent after this transaction, and only loaded before it. */
    public boolean precedes(Entry entry) {
        return at.isBefore(entry.receivedAt());
    }
}

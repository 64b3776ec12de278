package org.billwright.facts;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something in the ledger that bears on who serves an account. */
public sealed interface ServiceEvent {
    /** One imported roster's rows for the account. */
    record RosterListing(List<RosterAccount> rows) implements ServiceEvent {}

    /** A posted line of an 814 that is in force. Null is not stated. */
    record AccountChange(
            Entry entry,
            ServiceChange.Action action,
            @Nullable String supplier,
            @Nullable Commodity commodity,
            @Nullable LocalDate day,
            Terms terms)
            implements ServiceEvent {
        public AccountChange(Entry entry, ServiceChange change) {
            this(entry, change.action(), entry.item().supplier(), change.commodity(), change.from(), change.terms());
        }
    }
}

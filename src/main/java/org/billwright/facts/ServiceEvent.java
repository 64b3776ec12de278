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

        /** The service that this starts, or shows to have been running. */
        public Service service(@Nullable LocalDate start, Terms known, boolean enrolled) {
            return new Service(
                    supplier,
                    commodity,
                    start,
                    null,
                    known,
                    enrolled,
                    entry,
                    entry.item().unmetered(),
                    movedFrom(),
                    false);
        }

        /** Where the utility enrolls a customer at new premises, the account that was left. */
        public @Nullable String movedFrom() {
            Item item = entry.item();
            return action == ServiceChange.Action.START && item.purpose() != Purpose.ACCEPTANCE
                    ? item.previousAccount()
                    : null;
        }
    }
}

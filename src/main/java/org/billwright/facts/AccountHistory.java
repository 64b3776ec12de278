package org.billwright.facts;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger knows of one account, under its present and earlier numbers, for every supplier.
 *
 * @param serviceEvents in the order in which they take effect
 * @param roster whether a roster of all the utility's accounts lists it
 */
public record AccountHistory(List<Entry> entries, List<ServiceEvent> serviceEvents, Roster roster) {
    public enum Roster {
        LISTED,
        NOT_LISTED,
        NOT_IMPORTED
    }

    /** A null supplier selects the entries that name none. */
    public List<Entry> entriesOf(@Nullable String supplier) {
        return entries.stream()
                .filter(entry -> Objects.equals(entry.item().supplier(), supplier))
                .toList();
    }
}

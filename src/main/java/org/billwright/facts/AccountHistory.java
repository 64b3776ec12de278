package org.billwright.facts;

import java.util.List;

/**
 * What the ledger knows of one account, under its present and earlier numbers, for every supplier.
 *
 * @param roster whether a roster of all the utility's accounts lists it
 */
public record AccountHistory(List<Entry> entries, List<Service> services, Roster roster) {
    public static final AccountHistory NONE = new AccountHistory(List.of(), List.of(), Roster.NOT_IMPORTED);

    public enum Roster {
        LISTED,
        NOT_LISTED,
        NOT_IMPORTED
    }
}

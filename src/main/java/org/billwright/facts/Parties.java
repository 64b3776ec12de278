package org.billwright.facts;

import org.jspecify.annotations.Nullable;

/**
 * The two parties as the transaction names them, and the customer. Null is not stated.
 *
 * @param utility its DUNS with any suffix, as sent
 * @param supplier its DUNS with any suffix, or its tax id, as sent
 */
public record Parties(
        @Nullable String utility,
        @Nullable String supplier,
        @Nullable String customerName,
        @Nullable String utilityName) {

    public @Nullable String of(Role role) {
        return role == Role.UTILITY ? utility : supplier;
    }
}

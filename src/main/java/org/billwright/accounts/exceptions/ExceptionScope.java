package org.billwright.accounts.exceptions;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whose exceptions to find. Null asks nothing.
 *
 * @param test whether to look at test traffic rather than production
 * @param supplier its DUNS
 * @param asOf null for now
 */
public record ExceptionScope(
        @Nullable String utility,
        boolean test,
        @Nullable String supplier,
        @Nullable String account,
        @Nullable Instant asOf) {
    /** All production traffic, now. */
    ExceptionScope at(Instant moment) {
        return new ExceptionScope(utility, test, supplier, account, moment);
    }
}

package org.billwright.accounts.corrections;

import org.jspecify.annotations.Nullable;

/**
 * The transaction, or the line of an 820 or 568, that a correction is of.
 *
 * @param evaluation its id
 * @param transaction its position in the file, from 1
 * @param line from 1; null for the transaction as a whole
 */
public record CorrectionTarget(
        String evaluation, int transaction, @Nullable Integer line) {
    public static CorrectionTarget of(String evaluation, int transaction) {
        return new CorrectionTarget(evaluation, transaction, null);
    }
}

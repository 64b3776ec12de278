package org.billwright.ledger;

import java.time.Instant;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;

/**
 * How a file is to be judged. They are kept with it, so that it can be judged the same way again.
 *
 * @param utility its id; null to find each transaction's by its DUNS
 * @param as the DUNS of the party that runs the product; null to answer for whoever receives
 * @param receivedAt null for each interchange's own date and time
 * @param again whether to judge afresh what was not posted when the same bytes were recorded
 * @param author who sent the file in, where that is known
 */
public record EvaluationOptions(
        @Nullable String utility,
        @Nullable String as,
        @Nullable Instant receivedAt,
        Overrides overrides,
        boolean again,
        @Nullable String author) {
    public static final EvaluationOptions DEFAULTS =
            new EvaluationOptions(null, null, null, Overrides.NONE, false, null);

    public EvaluationOptions forUtility(@Nullable String id) {
        return new EvaluationOptions(id, as, receivedAt, overrides, again, author);
    }
}

package org.billwright.ledger.evaluations;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.Company;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;

/**
 * How a file is to be judged. They are kept with it, so that it can be judged the same way again.
 *
 * @param utility its id; null to find each transaction's by its DUNS
 * @param as the DUNS numbers of the party that runs the product; empty to answer for whoever receives; null for those
 *     of the ledger's company, which {@link #resolvedIn} fills in before a file is judged
 * @param receivedAt null for each interchange's own date and time
 * @param again whether to judge afresh what was not posted when the same bytes were recorded
 * @param author who sent the file in, where that is known
 */
public record EvaluationOptions(
        @Nullable String utility,
        @Nullable List<String> as,
        @Nullable Instant receivedAt,
        Overrides overrides,
        boolean again,
        @Nullable String author) {
    public static final EvaluationOptions DEFAULTS =
            new EvaluationOptions(null, null, null, Overrides.NONE, false, null);

    public EvaluationOptions forUtility(@Nullable String id) {
        return new EvaluationOptions(id, as, receivedAt, overrides, again, author);
    }

    public EvaluationOptions answeringAs(@Nullable List<String> duns) {
        return new EvaluationOptions(utility, duns, receivedAt, overrides, again, author);
    }

    public EvaluationOptions sentBy(String sender) {
        return new EvaluationOptions(utility, as, receivedAt, overrides, again, sender);
    }

    public EvaluationOptions evaluatingAgain() {
        return new EvaluationOptions(utility, as, receivedAt, overrides, true, author);
    }

    /** Options that were kept with a file are resolved already, so a replay does not depend on today's company. */
    public EvaluationOptions resolvedIn(Ledger ledger) {
        return as != null
                ? this
                : answeringAs(ledger.company().map(Company::duns).orElse(List.of()));
    }

    /** {@link #as} of options that have been resolved. */
    public List<String> ownDuns() {
        return Objects.requireNonNull(as);
    }
}

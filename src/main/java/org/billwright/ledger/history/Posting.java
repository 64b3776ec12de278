package org.billwright.ledger.history;

import org.billwright.facts.Item;
import org.billwright.facts.ServiceChange;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A judged transaction or line, ready to be entered.
 *
 * @param item null for a transaction that could not be read as a business document
 * @param verdict its own; a sound line of a rejected transaction is accepted, yet stands rejected
 * @param finalVerdict whether the rules have no further say on it
 */
public record Posting(
        @Nullable Item item,
        Verdict verdict,
        Standing standing,
        @Nullable ServiceChange change,
        boolean finalVerdict) {}

package org.billwright.facts;

import java.time.Instant;

/**
 * Why an entry stands as it does.
 *
 * @param since when it came to stand so
 * @param recorded its standing by the verdict that it got when it came
 * @param finalVerdict whether the rules have no further say: its syntax is broken, we have replied to it as its receiver, or
 *     its file has been judged again
 */
public record StandingBasis(Authority authority, Instant since, Standing recorded, boolean finalVerdict) {

    /** Who has decided. Each outranks those after it. */
    public enum Authority implements Labelled {
        PERSON,
        /** The partner's 997, TA1 or 824, or a payment that names it. */
        ANSWER,
        /** The rules, with the account's transactions in the order of sending. */
        RULES
    }
}

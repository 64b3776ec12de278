package org.billwright.rules.review;

import java.math.BigDecimal;
import org.billwright.facts.Entry;

/** So much of a payment, or of another credit, settles this invoice or other debt. */
public record Settlement(Entry credit, Entry debit, BigDecimal amount) {

    /** By the credit, and then by the debit. */
    public boolean laterThan(Settlement other) {
        return credit.id() == other.credit.id() ? debit.sentAfter(other.debit) : credit.sentAfter(other.credit);
    }
}

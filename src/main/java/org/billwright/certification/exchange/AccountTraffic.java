package org.billwright.certification.exchange;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was exchanged for one account, in order.
 *
 * @param account null for transactions that name none
 * @param own those that name the account, or refer to a transaction that does
 * @param unattributed those under an unknown number that might be meant for it
 */
public record AccountTraffic(@Nullable String account, List<TransactionPart> own, List<TransactionPart> unattributed) {
    /** Whether its enrollment, or a piece of one, is among the files. */
    public boolean enrolledHere() {
        return own.stream().anyMatch(TransactionPart::enrolls);
    }
}

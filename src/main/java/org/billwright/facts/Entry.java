package org.billwright.facts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An earlier transaction or line, as the ledger has it now.
 *
 * @param id rises with the order of recording
 * @param transactionId of a line, the entry of its transaction; otherwise its own id
 * @param change what an 814 does to the account's service, if it is posted
 */
public record Entry(
        long id,
        long transactionId,
        Item item,
        Instant receivedAt,
        Standing standing,
        @Nullable ServiceChange change) {
    public boolean posted() {
        return standing.posted();
    }
}

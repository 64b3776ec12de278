package org.billwright.ledger.accounts;

import java.math.BigDecimal;
import java.time.Instant;
import org.billwright.facts.Labelled;
import org.billwright.facts.Standing;
import org.jspecify.annotations.Nullable;

/**
 * A person's decision on a transaction, a line or a whole file. What does not apply to a voided file is null.
 *
 * @param number counts the ledger's corrections from 1
 * @param transaction its position in the file, from 1
 * @param line null for the transaction as a whole
 * @param was its standing until then
 * @param code the reason code of a reject
 * @param reply the set of the reply that was written for the sender, if any was
 */
public record Correction(
        long number,
        Action action,
        String evaluation,
        String file,
        @Nullable Integer transaction,
        @Nullable Integer line,
        @Nullable String set,
        @Nullable String reference,
        @Nullable String account,
        @Nullable BigDecimal amount,
        @Nullable Standing was,
        @Nullable String code,
        Instant madeAt,
        String author,
        String reason,
        @Nullable String reply) {
    public enum Action implements Labelled {
        /** A hold ends, and the transaction is accepted. */
        RELEASE("released"),
        /** What was held or accepted is rejected. */
        REJECT("rejected"),
        /** What was rejected is accepted. */
        ACCEPT("accepted"),
        /** A file is as if it had never been recorded. */
        VOID("voided");

        private final String done;

        Action(String done) {
            this.done = done;
        }

        /** The past participle. */
        public String done() {
            return done;
        }
    }
}

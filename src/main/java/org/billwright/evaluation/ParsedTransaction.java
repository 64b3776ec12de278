package org.billwright.evaluation;

import java.time.Instant;
import java.util.Objects;
import org.billwright.facts.Receipt;
import org.billwright.facts.Transaction;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** A set that is yet to be judged. Its transaction is null if it cannot be read as a business document. */
record ParsedTransaction(TransactionSet set, @Nullable Transaction transaction, Receipt receipt) {
    /** Received at this time, or at its interchange's if that is null. */
    static ParsedTransaction of(TransactionSet set, EvaluationContext context, @Nullable Instant receivedAt) {
        Transaction transaction = TransactionReader.read(set, context.parties()).orElse(null);
        Interchange interchange = set.group() == null ? null : set.group().interchange();
        Instant at = receivedAt != null
                ? receivedAt
                : Objects.requireNonNullElse(context.sendingTimes().of(set, transaction), Instant.EPOCH);
        return new ParsedTransaction(set, transaction, new Receipt(at, interchange != null && interchange.test()));
    }

    ParsedTransaction asTest() {
        return new ParsedTransaction(set, transaction, new Receipt(receipt.at(), true));
    }
}

package org.billwright.evaluation;

import java.time.Instant;
import java.util.Objects;
import org.billwright.facts.Receipt;
import org.billwright.facts.Transaction;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/**
 * A transaction that has been read and is yet to be judged.
 *
 * @param transaction null if it cannot be read as a business document
 */
record Arrival(TransactionSet set, @Nullable Transaction transaction, Receipt receipt) {
    /** Received at this time, or at its interchange's if that is null. */
    static Arrival of(TransactionSet set, Bench bench, @Nullable Instant receivedAt) {
        Transaction transaction = TransactionReader.read(set, bench.directory()).orElse(null);
        Interchange interchange = set.group() == null ? null : set.group().interchange();
        Instant at = receivedAt != null
                ? receivedAt
                : Objects.requireNonNullElse(bench.sendingTimes().of(set, transaction), Instant.EPOCH);
        return new Arrival(set, transaction, new Receipt(at, interchange != null && interchange.test()));
    }

    Arrival asTest() {
        return new Arrival(set, transaction, new Receipt(receipt.at(), true));
    }
}

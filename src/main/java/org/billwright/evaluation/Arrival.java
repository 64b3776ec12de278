package org.billwright.evaluation;

import java.time.Instant;
import java.time.LocalDate;
import org.billwright.facts.MarketTime;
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
    static Arrival of(TransactionSet set, Directory directory, @Nullable Instant receivedAt) {
        Transaction transaction = TransactionReader.read(set, directory).orElse(null);
        Interchange interchange = set.group() == null ? null : set.group().interchange();
        Instant at = receivedAt != null ? receivedAt : sentAt(interchange, transaction);
        return new Arrival(set, transaction, new Receipt(at, interchange != null && interchange.test()));
    }

    Arrival asTest() {
        return new Arrival(set, transaction, new Receipt(receipt.at(), true));
    }

    /** A transaction with no envelope counts as sent when its own date began, which keeps results repeatable. */
    private static Instant sentAt(@Nullable Interchange interchange, @Nullable Transaction transaction) {
        if (interchange != null && interchange.sentAt() != null) {
            return MarketTime.at(interchange.sentAt());
        }
        LocalDate date = transaction == null ? null : transaction.item().date();
        return date == null ? Instant.EPOCH : MarketTime.startOf(date);
    }
}

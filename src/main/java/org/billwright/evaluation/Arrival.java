package org.billwright.evaluation;

import java.time.Instant;
import java.time.LocalDate;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Receipt;
import org.billwright.facts.Transaction;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.x12.Group;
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
        Instant at = receivedAt != null ? receivedAt : sentAt(set.group(), transaction, bench);
        return new Arrival(set, transaction, new Receipt(at, interchange != null && interchange.test()));
    }

    Arrival asTest() {
        return new Arrival(set, transaction, new Receipt(receipt.at(), true));
    }

    /** A transaction with no envelope counts as sent when its own date began, which keeps results repeatable. */
    private static Instant sentAt(@Nullable Group group, @Nullable Transaction transaction, Bench bench) {
        Instant stamped = group == null
                ? null
                : bench.directory().sentAt(group.interchange(), bench.stampZones(group, transaction));
        if (stamped != null) {
            return stamped;
        }
        LocalDate date = transaction == null ? null : transaction.item().date();
        return date == null ? Instant.EPOCH : MarketTime.startOf(date);
    }
}

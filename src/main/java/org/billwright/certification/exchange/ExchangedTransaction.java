package org.billwright.certification.exchange;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.facts.Item;
import org.billwright.facts.Line;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/**
 * One transaction of the exchanged files. Two are equal only if they are the same one.
 *
 * @param position its place in the exchange, from 0
 * @param transaction null for a set that the energy guides do not use
 * @param sender null if nothing tells
 */
public record ExchangedTransaction(
        int position,
        String file,
        TransactionSet set,
        @Nullable Transaction transaction,
        @Nullable Role sender) {

    public @Nullable String reference() {
        return transaction == null ? null : transaction.item().reference();
    }

    /** The time in its envelope. One that has none counts from the start of its own date. */
    public LocalDateTime sentAt() {
        Interchange interchange = interchange();
        if (interchange != null && interchange.sentAt() != null) {
            return interchange.sentAt();
        }
        LocalDate date = transaction == null ? null : transaction.item().date();
        return (date == null ? LocalDate.EPOCH : date).atStartOfDay();
    }

    public @Nullable Interchange interchange() {
        FunctionalGroup group = set.group();
        return group == null ? null : group.interchange();
    }

    public boolean sharesInterchangeWith(ExchangedTransaction other) {
        Interchange own = interchange();
        return own != null && file.equals(other.file) && own.equals(other.interchange());
    }

    /** The transaction's own item, then those of its lines. */
    Stream<Item> items() {
        return transaction == null
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(transaction.item()),
                        transaction.lines().stream().map(Line::item));
    }

    ExchangedTransaction at(int place) {
        return new ExchangedTransaction(place, file, set, transaction, sender);
    }

    ExchangedTransaction from(@Nullable Role role) {
        return new ExchangedTransaction(position, file, set, transaction, role);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExchangedTransaction exchanged && position == exchanged.position;
    }

    @Override
    public int hashCode() {
        return position;
    }

    @Override
    public String toString() {
        return set.set() + " " + Objects.requireNonNullElse(reference(), set.control());
    }
}

package org.billwright.certification.exchange;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Acknowledgment;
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
 * @param sha256 that of its file, since files may share a name
 * @param transaction null for a set that the energy guides do not use
 * @param sender null if nothing tells
 * @param stamp the time in its envelope, by the markets' clock. One that has none counts from the start of its own date
 * @param sentAt when it counts as sent: its stamp, unless the test's dates are simulated
 */
public record ExchangedTransaction(
        int position,
        String file,
        String sha256,
        TransactionSet set,
        @Nullable Transaction transaction,
        @Nullable Role sender,
        LocalDateTime stamp,
        LocalDateTime sentAt) {

    public @Nullable String reference() {
        return transaction == null ? null : transaction.item().reference();
    }

    /** The date that it gives itself, as in BIG01 or BPT03. A 997 has none. */
    public @Nullable LocalDate date() {
        return transaction == null ? null : transaction.item().date();
    }

    public boolean rehearsal() {
        return RehearsalNumbers.mark(this);
    }

    public @Nullable Interchange interchange() {
        FunctionalGroup group = set.group();
        return group == null ? null : group.interchange();
    }

    public boolean sharesInterchangeWith(ExchangedTransaction other) {
        Interchange own = interchange();
        return own != null && sha256.equals(other.sha256) && own.equals(other.interchange());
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
        return new ExchangedTransaction(place, file, sha256, set, transaction, sender, stamp, sentAt);
    }

    ExchangedTransaction from(@Nullable Role role) {
        return new ExchangedTransaction(position, file, sha256, set, transaction, role, stamp, sentAt);
    }

    ExchangedTransaction countedAsSentAt(LocalDateTime time) {
        return new ExchangedTransaction(position, file, sha256, set, transaction, sender, stamp, time);
    }

    /** Its group as a 997 names it; empty if it has no envelope. */
    Optional<String> groupNumber() {
        return Optional.ofNullable(set.group()).map(group -> groupNumber(group.functionalId(), group.control()));
    }

    /** Empty unless it is a 997. */
    Optional<String> acknowledgedGroupNumber() {
        return transaction instanceof Acknowledgment answer
                ? Optional.of(groupNumber(answer.functionalId(), answer.groupControl()))
                : Optional.empty();
    }

    private static String groupNumber(String functionalId, String control) {
        return functionalId + StringUtils.stripStart(control, "0");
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

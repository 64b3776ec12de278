package org.billwright.facts;

import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An earlier transaction or line, as it stands in the books.
 *
 * @param id rises with the order of recording
 * @param transactionId of a line, the entry of its transaction; otherwise its own id
 * @param change what an 814 does to the account's service, if it is posted
 */
public record Entry(
        long id,
        long transactionId,
        Item item,
        SendingKey sendingKey,
        Standing standing,
        StandingBasis basis,
        @Nullable ServiceChange change) {

    public static final Comparator<Entry> SENDING_ORDER =
            Comparator.comparing(Entry::sendingKey).thenComparingLong(Entry::id);

    public Instant receivedAt() {
        return sendingKey.at();
    }

    public boolean posted() {
        return standing.posted();
    }

    public boolean sentBefore(Entry other) {
        return SENDING_ORDER.compare(this, other) < 0;
    }

    public boolean sentAfter(Entry other) {
        return other.sentBefore(this);
    }

    public Entry amended(Standing newStanding, StandingBasis.Authority by, Instant at) {
        return new Entry(
                id,
                transactionId,
                item,
                sendingKey,
                newStanding,
                new StandingBasis(by, at, basis.recorded(), basis.finalVerdict()),
                change);
    }

    /** Whether the books and its verdict differ on whether it is posted, and no person has decided. */
    public boolean disputed() {
        Standing other = posted() ? basis.recorded() : standing;
        return basis.authority() != StandingBasis.Authority.PERSON
                && posted() != basis.recorded().posted()
                && other == Standing.REJECTED;
    }

    /** The id stands for the item, whose hash is long to work out. */
    @Override
    public int hashCode() {
        return Long.hashCode(id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry
                && id == entry.id
                && standing == entry.standing
                && basis.equals(entry.basis)
                && Objects.equals(change, entry.change);
    }
}

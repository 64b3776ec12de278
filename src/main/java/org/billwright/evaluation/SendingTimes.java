package org.billwright.evaluation;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Objects;
import org.apache.commons.lang3.ObjectUtils;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** Reads an ISA's time, which names no zone, in its sender's. {@code named} is the utility that the user chose. */
public record SendingTimes(PartyLookup parties, @Nullable UtilityProfile named) {

    /** Null if the ISA has no date and time. */
    public @Nullable Instant of(Interchange interchange) {
        return at(interchange, parties.stampZone(interchange.sender().id()));
    }

    /**
     * Behind a service bureau that has no zone, that of the group's sender counts, and then that of the transaction's. A
     * transaction with no stamp counts as sent when its own date began. Null if it has neither.
     */
    public @Nullable Instant of(TransactionSet set, @Nullable Transaction transaction) {
        FunctionalGroup group = set.group();
        if (group != null && group.interchange().sentAt() != null) {
            return at(
                    group.interchange(),
                    ObjectUtils.firstNonNull(
                            parties.stampZone(group.interchange().sender().id()),
                            parties.stampZone(group.sender()),
                            zoneOfSender(transaction)));
        }
        LocalDate date = transaction == null ? null : transaction.item().date();
        return date == null ? null : MarketTime.startOf(date);
    }

    private @Nullable ZoneId zoneOfSender(@Nullable Transaction transaction) {
        Role sender = transaction == null ? null : transaction.item().sender();
        if (transaction == null || sender == null) {
            return null;
        }
        return sender == Role.UTILITY && named != null
                ? named.stampZone()
                : parties.stampZone(transaction.parties().of(sender));
    }

    private static @Nullable Instant at(Interchange interchange, @Nullable ZoneId zone) {
        LocalDateTime stamp = interchange.sentAt();
        return stamp == null
                ? null
                : stamp.atZone(Objects.requireNonNullElse(zone, MarketTime.ZONE))
                        .toInstant();
    }
}

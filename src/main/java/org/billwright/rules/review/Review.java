package org.billwright.rules.review;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Set;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Role;

/**
 * Asks for the exceptions of one supplier's account, or of one entry or group that belongs to no account.
 *
 * @param firstFrom when the ledger's first transaction from each party to the other arrived
 * @param acknowledged the parties of whose groups the ledger has seen any acknowledged
 * @param loadsUsage whether the ledger has any 867 between the two
 */
public record Review(Instant asOf, Map<Role, Instant> firstFrom, Set<Role> acknowledged, boolean loadsUsage) {
    /** Whether the ledger has anything that this party sent. */
    public boolean loads(Role sender) {
        return firstFrom.containsKey(sender);
    }

    public Instant loadedSince(Role sender) {
        return firstFrom.getOrDefault(sender, asOf);
    }

    /** In calendar days of the market. */
    public long age(Instant since) {
        return ChronoUnit.DAYS.between(MarketTime.dateOf(since), MarketTime.dateOf(asOf));
    }
}

package org.billwright.rules.review;

import java.time.Instant;
import org.billwright.facts.Role;
import org.jspecify.annotations.Nullable;

/**
 * A functional group that no 997 has acknowledged.
 *
 * @param id that of its first transaction's entry, or its own for a group of our replies
 * @param sender null where that is not known
 */
public record OpenGroup(long id, @Nullable Role sender, String functionalId, String control, Instant sentAt) {}

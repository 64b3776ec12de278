package org.billwright.rules.review;

import java.math.BigDecimal;
import java.time.Instant;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Money;
import org.billwright.facts.Role;
import org.billwright.rules.facts.Wording;
import org.billwright.tables.exceptions.ExceptionKind;
import org.jspecify.annotations.Nullable;

/**
 * Something that is open, before the table has said whether it is an exception yet.
 *
 * @param id that of the entry, group or unresolved reject
 * @param item null unless it is about an entry
 * @param awaits the party whose file would settle it; null when that makes no difference
 */
public record Concern(
        ExceptionKind kind,
        long id,
        @Nullable Item item,
        Instant since,
        @Nullable BigDecimal amount,
        @Nullable Role awaits,
        String message) {
    /** Each %s of the message takes the next value. */
    public static Concern of(
            ExceptionKind kind,
            Entry entry,
            Instant since,
            @Nullable BigDecimal amount,
            @Nullable Role awaits,
            String message,
            @Nullable Object... values) {
        BigDecimal cents = amount == null ? null : Money.cents(amount);
        return new Concern(kind, entry.id(), entry.item(), since, cents, awaits, Wording.fill(message, values));
    }
}

package org.billwright.rules.review;

import java.math.BigDecimal;
import java.time.Instant;
import org.billwright.facts.Commodity;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Money;
import org.billwright.facts.Period;
import org.billwright.facts.Role;
import org.billwright.rules.facts.Wording;
import org.billwright.tables.exceptions.ExceptionKind;
import org.billwright.tables.exceptions.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * Something that is open, before the table has said whether it is an exception yet.
 *
 * @param id that of the entry, group or unresolved reject; 0 for days of service that only a roster gives
 * @param item null unless it is about an entry
 * @param awaits the party whose file would settle it; null when that makes no difference
 * @param estimate dollars that nobody has billed yet, by the account's earlier invoices
 * @param days the days of service that it is about, where it is not about the entry itself
 */
public record Concern(
        ExceptionKind kind,
        long id,
        @Nullable Item item,
        Instant since,
        @Nullable BigDecimal amount,
        @Nullable Role awaits,
        String message,
        @Nullable BigDecimal estimate,
        @Nullable Days days) {

    /** Days of service with no usage. The variant picks the row of exceptions.csv, and is null for the plain one. */
    public record Days(
            Period period, @Nullable Commodity commodity, boolean unmetered, Threshold.@Nullable Variant variant) {}

    public Concern(
            ExceptionKind kind,
            long id,
            @Nullable Item item,
            Instant since,
            @Nullable BigDecimal amount,
            @Nullable Role awaits,
            String message) {
        this(kind, id, item, since, amount, awaits, message, null, null);
    }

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

    /** The nearest entry is the one that stands next to those days, if there is one. */
    public static Concern ofMissingUsage(
            Days days, @Nullable Entry nearest, Instant since, String message, @Nullable Object... values) {
        return new Concern(
                ExceptionKind.USAGE_MISSING,
                nearest == null ? 0 : nearest.id(),
                nearest == null ? null : nearest.item(),
                since,
                null,
                Role.UTILITY,
                Wording.fill(message, values),
                null,
                days);
    }

    public Threshold.@Nullable Variant variant() {
        return days == null ? null : days.variant;
    }

    public Concern estimatedAt(BigDecimal dollars) {
        return new Concern(kind, id, item, since, amount, awaits, message, Money.cents(dollars), days);
    }

    /** With only what is left of its amount, if anything, when so much is listed under another kind. */
    public Concern less(BigDecimal listed, ExceptionKind under) {
        BigDecimal left = amount == null ? BigDecimal.ZERO : amount.abs().subtract(listed.abs());
        String note = left.signum() > 0
                ? Wording.fill(" Of its dollars, %s are counted under %s.", Money.cents(listed.abs()), under.label())
                : " Its dollars are counted under " + under.label() + ".";
        return new Concern(
                kind, id, item, since, left.signum() > 0 ? left : null, awaits, message.strip() + note, estimate, days);
    }
}

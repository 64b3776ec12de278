package org.billwright.facts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Comparisons of amounts that disregard how many decimal places were sent. */
public final class Money {
    private Money() {}

    public static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    /** False when either is unknown. */
    public static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && cents(one).compareTo(cents(other)) == 0;
    }

    /** The same but for the sign. False when either is unknown. */
    public static boolean sameSize(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && same(one.abs(), other.abs());
    }
}

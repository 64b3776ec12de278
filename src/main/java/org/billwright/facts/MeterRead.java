package org.billwright.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A quantity that is stated together with the two dial readings that it comes from.
 *
 * @param multiplier MEA**MU or REF*4P; null where none is stated
 * @param factor the product of the factors for losses, pressure and heat content; 1 where none is stated
 * @param dials how many digits the meter has before the point (REF*IX)
 */
public record MeterRead(
        @Nullable String meter,
        String uom,
        BigDecimal quantity,
        BigDecimal begin,
        BigDecimal end,
        @Nullable BigDecimal multiplier,
        BigDecimal factor,
        @Nullable Integer dials,
        Place place) {

    /** The multiplier, or 1 where none is stated. */
    public BigDecimal scale() {
        return multiplier == null ? BigDecimal.ONE : multiplier;
    }

    /** How far the dials have turned, through zero if they end below where they began. */
    public BigDecimal advance() {
        BigDecimal difference = end.subtract(begin);
        int digits = dials != null ? dials : begin.precision() - begin.scale();
        return difference.signum() >= 0 ? difference : difference.add(BigDecimal.ONE.scaleByPowerOfTen(digits));
    }
}

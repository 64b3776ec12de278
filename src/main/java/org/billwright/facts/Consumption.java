package org.billwright.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What one meter, summary or run of intervals comes to in one unit, each time-of-use register counted once.
 *
 * @param nonBillable the part of the net that is marked as not to be billed
 * @param lossFactor MEA**CO, by which transformer losses are added; 1 where none is stated
 * @param incomplete whether some quantity is unavailable, partial, or of a kind (QTY01) that is not known
 */
public record Consumption(
        UsageLevel level,
        @Nullable String meter,
        MeterRole role,
        String uom,
        BigDecimal delivered,
        BigDecimal received,
        BigDecimal nonBillable,
        BigDecimal lossFactor,
        boolean incomplete,
        Place place) {
    public BigDecimal net() {
        return delivered.subtract(received);
    }

    /** What this adds to the account's summary. */
    public BigDecimal contribution() {
        return role.count(net());
    }
}

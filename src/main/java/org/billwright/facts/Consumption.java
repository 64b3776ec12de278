package org.billwright.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What one meter, summary or run of intervals comes to in one unit, each time-of-use register counted once. */
public record Consumption(
        UsageLevel level,
        @Nullable String meter,
        MeterRole role,
        String uom,
        BigDecimal delivered,
        BigDecimal received,
        Place place) {
    public BigDecimal net() {
        return delivered.subtract(received);
    }
}

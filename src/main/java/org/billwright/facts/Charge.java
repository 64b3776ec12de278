package org.billwright.facts;

import java.math.BigDecimal;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/**
 * One SAC segment of an invoice.
 *
 * @param indicator SAC01: C for a charge, A for an allowance, N for a line that is only shown
 * @param level IT109 of its loop, such as ACCOUNT or METER
 * @param amount zero when none is stated
 * @param rateCode the supplier's rate code, where its loop gives one
 */
public record Charge(
        String indicator,
        String code,
        @Nullable String description,
        @Nullable String level,
        BigDecimal amount,
        @Nullable BigDecimal rate,
        @Nullable String uom,
        @Nullable BigDecimal quantity,
        @Nullable String rateCode,
        Segment segment) {
    public boolean counted() {
        return !indicator.equals("N");
    }

    public Place at(int element) {
        return Place.of(segment, element);
    }
}

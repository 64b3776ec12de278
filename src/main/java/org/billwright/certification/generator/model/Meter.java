package org.billwright.certification.generator.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A meter, or an unmetered service such as an outdoor light.
 *
 * @param number null where it is unmetered
 * @param rateCode the supplier's
 * @param price dollars for a unit of energy
 * @param monthly what it uses in thirty days of mild weather
 */
public record Meter(@Nullable String number, String rateCode, BigDecimal price, int monthly) {

    public boolean metered() {
        return number != null;
    }
}

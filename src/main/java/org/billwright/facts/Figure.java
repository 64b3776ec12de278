package org.billwright.facts;

import java.math.BigDecimal;

/** A number under a code: a quantity under its unit, or a credit under its charge code. */
public record Figure(String code, BigDecimal value) {
    /** Makes 540 and 540.0 equal. */
    public Figure {
        value = value.stripTrailingZeros();
    }

    @Override
    public String toString() {
        return value.toPlainString() + " " + code;
    }
}

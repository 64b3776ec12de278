package org.billwright.facts;

import java.math.BigDecimal;
import java.util.Locale;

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

    /** A quantity as on a bill: "1,000 kWh". */
    public String words() {
        return String.format(Locale.US, "%,." + Math.max(0, value.scale()) + "f %s", value, Units.words(code));
    }
}

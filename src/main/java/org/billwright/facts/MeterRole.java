package org.billwright.facts;

import java.math.BigDecimal;

/** How a meter counts toward the account's summary (REF*JH). */
public enum MeterRole implements Labelled {
    ADDITIVE,
    SUBTRACTIVE,
    IGNORED;

    /** A subtractive meter counts against the others, whichever way its energy flows. */
    public BigDecimal count(BigDecimal quantity) {
        return switch (this) {
            case ADDITIVE -> quantity;
            case SUBTRACTIVE -> quantity.abs().negate();
            case IGNORED -> BigDecimal.ZERO;
        };
    }
}

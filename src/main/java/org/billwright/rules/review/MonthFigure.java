package org.billwright.rules.review;

import java.math.BigDecimal;
import org.billwright.facts.Labelled;

/** The figures of a month's close, in their order. */
public enum MonthFigure implements Labelled {
    OPENING(1),
    BILLED(1),
    CANCELLED(-1),
    REMITTED(-1),
    DISCOUNT(-1),
    ASSIGNED(-1),
    ADJUSTED(1),
    CLOSING(0);

    private final int sign;

    MonthFigure(int sign) {
        this.sign = sign;
    }

    /** What so much of this figure adds to the closing balance. */
    public BigDecimal toward(BigDecimal amount) {
        return amount.multiply(BigDecimal.valueOf(sign));
    }
}

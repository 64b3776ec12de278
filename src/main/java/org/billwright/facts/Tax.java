package org.billwright.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One TXI segment of an invoice.
 *
 * @param indicator TXI07: A when it is added to the total, O when it is only shown, empty when the invoice does not say
 * @param level IT109 of its loop
 * @param amount zero when none is stated
 */
public record Tax(
        String indicator,
        String code,
        @Nullable String level,
        BigDecimal amount,
        @Nullable BigDecimal rate,
        @Nullable BigDecimal base,
        Place place) {}

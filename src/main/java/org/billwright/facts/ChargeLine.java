package org.billwright.facts;

import java.math.BigDecimal;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger keeps of one charge of an invoice.
 *
 * @param counted false for a line that is only shown, as the actual charges are on a budget bill
 */
public record ChargeLine(
        String code,
        boolean counted,
        BigDecimal amount,
        @Nullable String uom,
        @Nullable BigDecimal quantity) {

    /** Negative for a credit, whether the sign is on the amount or on the quantity. Zero where none is stated. */
    public BigDecimal signedQuantity() {
        if (quantity == null) {
            return BigDecimal.ZERO;
        }
        return amount.signum() < 0 ? quantity.abs().negate() : quantity;
    }

    /** The letters of its code, which the charges of one kind share: ENC001 and ENC002 are both for energy. */
    public String kind() {
        return StringUtils.left(code, 3);
    }

    /** Whether it is for a quantity of energy, rather than for demand, days or pieces. */
    public boolean perEnergy() {
        return quantity != null && Units.isEnergy(uom);
    }
}

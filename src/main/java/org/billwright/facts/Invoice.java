package org.billwright.facts;

import java.util.ArrayList;
import java.util.List;

/** An 810: one party's charges for one account. The item's amount is its total. */
public record Invoice(
        Item item,
        Parties parties,
        List<StatedPeriod> periods,
        List<Charge> charges,
        List<Tax> taxes,
        List<Balance> balances)
        implements Transaction {
    @Override
    public List<?> details() {
        List<Object> details = new ArrayList<>(periods);
        List.of(charges, taxes, balances).forEach(details::addAll);
        return details;
    }
}

package org.billwright.facts;

import java.util.List;
import java.util.stream.Stream;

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
        return Stream.of(periods, charges, taxes, balances)
                .flatMap(List::stream)
                .toList();
    }
}

package org.billwright.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A 248: a balance is handed back to the party whose charges it is made of. The item's amount is that balance. */
public record Assignment(Item item, Parties parties, List<NamedInvoice> invoices) implements Transaction {
    /** The invoice number of one DTP*003 loop, and the amount of its AMT*5 if it has one. */
    public record NamedInvoice(String number, @Nullable BigDecimal amount, Place place) {}

    @Override
    public List<?> details() {
        return invoices;
    }
}

package org.billwright.facts;

import java.util.List;

/** A 248: a balance is handed back to the party whose charges it is made of. The item's amount is that balance. */
public record Assignment(Item item, Parties parties, List<NamedInvoice> invoices) implements Transaction {
    /** The invoice number of one DTP*003 loop. */
    public record NamedInvoice(String number, Place place) {}

    @Override
    public List<?> details() {
        return invoices;
    }
}

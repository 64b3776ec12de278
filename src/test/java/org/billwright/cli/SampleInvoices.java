package org.billwright.cli;

import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Invoices;

/** Invoices for the tests of commands and routes. Each totals 104.00 when it is right. */
public final class SampleInvoices {
    private SampleInvoices() {}

    public static Document invoice(int account) {
        return Invoices.original(Customer.newYork().numbered("%010d".formatted(account)), Cycle.JANUARY);
    }

    public static Document centOff(int account) {
        return invoice(account).with("TDS", "TDS*10401");
    }
}

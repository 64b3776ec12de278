package org.billwright.tables.exceptions;

import org.billwright.facts.Labelled;

/** The kinds of open item that become exceptions, in the order in which a report lists them. */
public enum ExceptionKind implements Labelled {
    BILL_WINDOW_CLOSING("Bill window about to close"),
    BILL_WINDOW_MISSED("Bill window missed"),
    USAGE_UNBILLED("Usage never billed"),
    INVOICE_UNPAID("Invoice unpaid"),
    INVOICE_SHORT_PAID("Invoice short-paid"),
    PAYMENT_WITHOUT_INVOICE("Payment with no invoice"),
    CANCELLED_USAGE_BILLED("Cancelled usage still billed"),
    REJECT_UNCORRECTED("Reject never corrected"),
    GROUP_UNACKNOWLEDGED("Group never acknowledged"),
    HOLD_UNDECIDED("Hold awaiting a decision");

    private final String title;

    ExceptionKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}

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
    HOLD_UNDECIDED("Hold awaiting a decision"),
    USAGE_MISSING("Usage missing"),
    BILLING_ERROR("Billing error"),
    OVERPAID("Overpaid"),
    ENROLLMENT_UNANSWERED("Request never answered"),
    INVOICE_DISPUTED("Invoice disputed"),
    VERDICT_DISPUTED("Verdict disputed");

    private final String title;

    ExceptionKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Whether its amount is an open item, and so a part of the account's balance. */
    public boolean openItem() {
        return this == INVOICE_UNPAID
                || this == INVOICE_SHORT_PAID
                || this == INVOICE_DISPUTED
                || this == OVERPAID
                || this == PAYMENT_WITHOUT_INVOICE;
    }
}

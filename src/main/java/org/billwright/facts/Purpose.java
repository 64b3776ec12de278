package org.billwright.facts;

/** What a transaction or line does. */
public enum Purpose implements Labelled {
    ORIGINAL,
    CANCEL,
    /** A supplier takes back its invoice, the usage being unchanged. */
    REVERSAL,
    /** The invoice that follows a reversal. */
    REISSUE,
    REQUEST,
    ACCEPTANCE,
    REFUSAL,
    /** A request is acknowledged, and will be handled off line. */
    PENDING,
    PAYMENT,
    /** A receivable is bought. */
    PURCHASE,
    ADJUSTMENT,
    /** Aged receivables are handed back while the customer stays, or a bill went out without the supplier's charges. */
    NOTICE,
    /** The code is not one that the guides list. */
    OTHER;

    /** Whether an invoice with this purpose charges the customer. */
    public boolean bills() {
        return this == ORIGINAL || this == REISSUE;
    }

    /** Whether this takes back an earlier transaction. */
    public boolean takesBack() {
        return this == CANCEL || this == REVERSAL;
    }
}

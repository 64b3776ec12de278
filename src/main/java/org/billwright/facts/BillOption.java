package org.billwright.facts;

/** Who presents the customer's bill, and who calculates the supplier's charges on it. */
public enum BillOption implements Labelled {
    /** Each party sends its own bill. */
    DUAL,
    /** The utility calculates the supplier's charges and presents them. */
    RATE_READY,
    /** The supplier calculates its charges and the utility presents them. */
    BILL_READY,
    /** The supplier presents both parties' charges. */
    SUPPLIER_CONSOLIDATED
}

package org.billwright.facts;

/** How the billing party pays the other for the charges that it presents. */
public enum PaymentMethod implements Labelled {
    PAY_AS_YOU_GET_PAID,
    PURCHASE_RECEIVABLES
}

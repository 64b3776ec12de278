package org.billwright.rules.review;

import org.billwright.facts.Entry;

/** A check that a posted invoice fails, with its account's transactions in the order of sending. */
public record InvoiceFinding(Entry invoice, String check, String message) {}

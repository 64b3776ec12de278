package org.billwright.rules.facts;

import org.billwright.facts.Entry;

/** Given with usage or an invoice: posted usage, or a posted invoice, of another supplier at the same account. */
public record OtherSuppliersBill(Entry entry) {}

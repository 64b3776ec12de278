package org.billwright.ledger;

/** One utility's test or production traffic. Books never mix. */
public record LedgerPartition(String utility, boolean test) {}

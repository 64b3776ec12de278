package org.billwright.rules.review;

import org.billwright.facts.Entry;

/** An invoice, and usage whose energy it bills. Either may have been taken back since. */
public record BilledUsage(Entry invoice, Entry usage) {}

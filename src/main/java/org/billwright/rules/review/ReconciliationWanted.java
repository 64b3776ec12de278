package org.billwright.rules.review;

/** Asks, beside a {@link StatementWanted}, under which figure of a month's close each movement counts. */
public record ReconciliationWanted() {}

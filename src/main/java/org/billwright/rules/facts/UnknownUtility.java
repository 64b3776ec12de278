package org.billwright.rules.facts;

/** Given when no row is the transaction's utility. The profile is then blank, and there is no history. */
public record UnknownUtility() {}

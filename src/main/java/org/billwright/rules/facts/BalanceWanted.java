package org.billwright.rules.facts;

/** Asks the rules for the account's movements, which most decisions have no use for. */
public record BalanceWanted() {}

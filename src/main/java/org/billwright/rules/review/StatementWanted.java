package org.billwright.rules.review;

/** Asks for the account's movements as they happened: an invoice that was taken back is added, and later taken off. */
public record StatementWanted() {}

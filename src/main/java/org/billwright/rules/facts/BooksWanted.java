package org.billwright.rules.facts;

/** Asks the rules for all of an account's books: which usage each invoice bills, and what settles it. */
public record BooksWanted() {}

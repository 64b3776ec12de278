package org.billwright.rules.facts;

/** Given with each line: a ruling on the transaction that the line is in. */
public record HeadingRuling(Ruling ruling) {}

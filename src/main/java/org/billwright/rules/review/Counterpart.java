package org.billwright.rules.review;

import org.billwright.facts.Entry;

/**
 * Another entry of the same set and supplier that may have taken the place of a stopped one.
 *
 * @param stopped the stopped entry's id
 * @param openLines of a copy of the stopped transaction, how many of its lines are not posted
 */
public record Counterpart(long stopped, Entry entry, int openLines) {}

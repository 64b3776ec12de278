package org.billwright.rules.review;

import org.billwright.facts.Entry;

/**
 * A transaction, or a line that stands alone, that the books post although its verdict rejected it, or the other way round.
 *
 * @param reason why the rules now reject it; blank where it is posted
 * @param offset whether a copy of it is disputed the other way, so that the books only post the one in place of the other
 */
public record VerdictDispute(Entry entry, String reason, boolean offset) {}

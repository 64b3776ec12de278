package org.billwright.rules.facts;

import org.billwright.facts.Entry;

/** Given with a line of a resend: a line with the same content that an earlier copy of the transaction posted. */
public record PostedLine(Entry entry) {}

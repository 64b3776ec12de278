package org.billwright.rules.facts;

/** Given with a 997, a TA1, an 824 or an 814 refusal that this ledger wrote itself. */
public record OwnReply() {}

package org.billwright.rules.facts;

/** Given with an 824 that this ledger wrote itself. */
public record OwnReply() {}

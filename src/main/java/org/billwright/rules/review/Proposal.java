package org.billwright.rules.review;

import org.billwright.facts.Entry;

/** A person means to post this entry, or to take back its posting. */
public record Proposal(Entry entry, boolean posts) {}

package org.billwright.rules.facts;

/** A check that is not reported beside a reject by another, as checks.csv says. */
public record SilencedCheck(String check, String by) {}

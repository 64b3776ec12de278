package org.billwright.certification.scenarios.facts;

import org.billwright.facts.Kind;

/** A transaction that the utility does not exchange. */
public record Unsupported(Kind kind) {}

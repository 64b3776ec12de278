package org.billwright.publishing;

import org.billwright.ledger.TableVersion;

/** A version, and how it differs from the one before it. */
public record Publication(TableVersion version, Difference difference) {}

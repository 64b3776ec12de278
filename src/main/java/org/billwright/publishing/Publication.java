package org.billwright.publishing;

import org.billwright.ledger.admin.TableVersion;
import org.billwright.tables.Tables;

/** A version, and how it differs from the one before it. */
public record Publication(TableVersion version, Tables tables, Difference difference) {}

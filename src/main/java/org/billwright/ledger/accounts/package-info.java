/** Rosters, corrections, and the snapshots from which statements and exceptions are read. */
@org.jspecify.annotations.NullMarked
package org.billwright.ledger.accounts;

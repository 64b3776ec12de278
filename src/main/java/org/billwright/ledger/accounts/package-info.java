/** Rosters, corrections, and the snapshots from which statements and exceptions are read. */
@NullMarked
package org.billwright.ledger.accounts;

import org.jspecify.annotations.NullMarked;

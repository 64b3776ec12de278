/** The earlier transactions, rosters and envelopes against which a transaction is evaluated. */
@org.jspecify.annotations.NullMarked
package org.billwright.ledger.history;

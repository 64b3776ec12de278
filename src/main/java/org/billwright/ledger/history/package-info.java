/** The earlier transactions, rosters and envelopes against which a transaction is evaluated. */
@NullMarked
package org.billwright.ledger.history;

import org.jspecify.annotations.NullMarked;

/** What is done with the ledger's accounts: rosters, statements, exceptions and corrections. */
@NullMarked
package org.billwright.accounts;

import org.jspecify.annotations.NullMarked;

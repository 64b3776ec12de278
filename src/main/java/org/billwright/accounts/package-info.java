/** What is done with the ledger's accounts: rosters, statements, exceptions and corrections. */
@org.jspecify.annotations.NullMarked
package org.billwright.accounts;

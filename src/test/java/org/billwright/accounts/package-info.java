/** Rosters, statements, exceptions and corrections, over ledgers that are filled by sending files. */
package org.billwright.accounts;

/** Accounts with their statements and rosters, and what is open past its time. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console.accounts;

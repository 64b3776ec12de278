/** Accounts with their statements and rosters, and what is open past its time. */
@NullMarked
package org.billwright.web.console.accounts;

import org.jspecify.annotations.NullMarked;

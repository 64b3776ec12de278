/** An account's history in order, with its running balance. */
@NullMarked
package org.billwright.accounts.statement;

import org.jspecify.annotations.NullMarked;

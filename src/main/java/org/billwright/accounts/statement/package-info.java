/** An account's history in order, with its running balance. */
@org.jspecify.annotations.NullMarked
package org.billwright.accounts.statement;

/** The facts that the acceptance rules are given beside a transaction, and those that they conclude. */
@org.jspecify.annotations.NullMarked
package org.billwright.rules.facts;

/** The facts that the acceptance rules are given beside a transaction, and those that they conclude. */
@NullMarked
package org.billwright.rules.facts;

import org.jspecify.annotations.NullMarked;

/** The month's close between a utility and a supplier. */
@org.jspecify.annotations.NullMarked
package org.billwright.accounts.reconciliation;

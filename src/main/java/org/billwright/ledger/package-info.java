/** What has happened, in SQL. */
@org.jspecify.annotations.NullMarked
package org.billwright.ledger;

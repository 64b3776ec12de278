/** What has happened, in SQL. */
@NullMarked
package org.billwright.ledger;

import org.jspecify.annotations.NullMarked;

/** SQLite and PostgreSQL: connections, locks, migrations and the reading of rows. */
@NullMarked
package org.billwright.ledger.db;

import org.jspecify.annotations.NullMarked;

/** SQLite and PostgreSQL: connections, locks, migrations and the reading of rows. */
@org.jspecify.annotations.NullMarked
package org.billwright.ledger.db;

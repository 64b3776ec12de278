package org.billwright.ledger;

/** What PostgreSQL says of the locks in one ledger's database. */
final class PostgresLocks {
    private static final String COUNT =
            "select count(*) from pg_locks join pg_database d on d.oid = database where datname = current_database() and ";

    private PostgresLocks() {}

    static long granted(Ledger ledger) {
        return ledger.database().read(sql -> sql.number(COUNT + "granted and locktype = 'advisory'"));
    }

    static long awaited(Ledger ledger) {
        return ledger.database().read(sql -> sql.number(COUNT + "not granted"));
    }
}

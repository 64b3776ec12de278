package org.billwright.ledger.db;

import java.nio.file.Path;
import java.sql.ResultSetMetaData;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.TestStore;
import org.billwright.ledger.admin.LedgerCopier;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.NullArgument;
import org.sqlite.SQLiteConfig;

/** Makes ledgers of the first release, of any size and on either database. */
public final class FormatOne {
    private FormatOne() {}

    /** Gives the empty store the tables of format 1, with as much of the ledger's rows as those have columns for. */
    public static void copy(Ledger from, TestStore to) {
        boolean sqlite = to.kind() == TestStore.Kind.SQLITE;
        DataSource target = dataSource(to);
        if (!sqlite) {
            // The store was made from a template of the latest format.
            Jdbi.create(target)
                    .useHandle(template -> template.execute("drop schema public cascade; create schema public"));
        }
        Flyway.configure()
                .configuration(
                        Migrations.flyway(target, sqlite ? Migrations.Dialect.SQLITE : Migrations.Dialect.POSTGRESQL)
                                .getConfiguration())
                .target("1")
                .load()
                .migrate();
        Jdbi.create(target).useTransaction(old -> {
            for (String table : LedgerCopier.tables(old)) {
                List<String> columns = old.select("select * from " + table).scanResultSet((rows, context) -> {
                    List<String> names = new ArrayList<>();
                    ResultSetMetaData layout = rows.get().getMetaData();
                    for (int i = 1; i <= layout.getColumnCount(); i++) {
                        names.add(layout.getColumnName(i));
                    }
                    return names;
                });
                String list = String.join(", ", columns);
                from.database()
                        .read(sql -> sql.handle()
                                .select("select " + list + " from " + table)
                                .mapToMap()
                                .list())
                        .forEach(row -> old.execute(
                                "insert into " + table + " (" + list + ") values ("
                                        + JdbcSession.placeholders(columns.size()) + ")",
                                columns.stream()
                                        .map(column -> row.get(column) == null
                                                ? new NullArgument(Types.NULL)
                                                : row.get(column))
                                        .toArray()));
            }
            if (!sqlite) {
                old.execute("select setval('evaluation_seq', (select max(seq) from evaluation))");
            }
        });
    }

    private static DataSource dataSource(TestStore store) {
        return store.kind() == TestStore.Kind.SQLITE
                ? SqliteDatabase.source(Path.of(store.place(), DataFolder.LEDGER), SQLiteConfig.SynchronousMode.OFF)
                : DatabaseUrl.parse(store.place()).source();
    }
}

package org.billwright.ledger.admin;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.DatabaseFailures;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.Migrations;
import org.jdbi.v3.core.Handle;

/** Copies a whole ledger into an empty one, in either kind of database. It asks the database which tables there are. */
public final class LedgerCopier {
    /** Each ledger has its own rows in these. */
    private static final Set<String> LOCAL = Set.of(Migrations.HISTORY_TABLE, "ledger_lock");

    /** A row may hold a megabyte of a document, so few are read at once. */
    private static final int FETCHED_ROWS = 64;

    private LedgerCopier() {}

    public static long copy(Ledger from, Ledger to) {
        return copy(from.database(), to.database());
    }

    /** Copies one snapshot in one commit, and returns how many evaluations it holds. */
    public static long copy(Database from, Database to) {
        return to.write(target -> from.read(source -> {
            List<String> tables = tables(target.handle());
            tables.forEach(table -> requireEmpty(target, table));
            parentsFirst(target.handle(), tables).forEach(table -> copy(table, source.handle(), target));
            to.continueAfter(target.handle(), target.number("select max(seq) from evaluation"));
            return target.number("select count(*) from evaluation");
        }));
    }

    public static List<String> tables(Handle handle) {
        Connection connection = handle.getConnection();
        try (ResultSet tables =
                connection.getMetaData().getTables(null, connection.getSchema(), "%", new String[] {"TABLE"})) {
            List<String> names = new ArrayList<>();
            while (tables.next()) {
                names.add(tables.getString("TABLE_NAME"));
            }
            names.removeAll(LOCAL);
            return names;
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    /** An order that no foreign key objects to. */
    private static Set<String> parentsFirst(Handle handle, List<String> tables) {
        Set<String> ordered = new LinkedHashSet<>();
        try {
            for (String table : tables) {
                addAfterItsParents(handle.getConnection(), table, ordered);
            }
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
        return ordered;
    }

    private static void addAfterItsParents(Connection connection, String table, Set<String> ordered)
            throws SQLException {
        Set<String> parents = new TreeSet<>();
        try (ResultSet keys = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table)) {
            while (keys.next()) {
                parents.add(keys.getString("PKTABLE_NAME"));
            }
        }
        for (String parent : parents) {
            if (!parent.equals(table)) {
                addAfterItsParents(connection, parent, ordered);
            }
        }
        ordered.add(table);
    }

    private static void requireEmpty(JdbcSession sql, String table) {
        if (sql.number("select 1 from " + quoted(table) + " limit 1") > 0) {
            throw BillwrightException.conflict("The database already holds a ledger, with rows in its table " + table
                    + ", so nothing was copied. Two histories cannot be joined: copy into an empty database.");
        }
    }

    private static void copy(String table, Handle source, JdbcSession target) {
        try (Statement statement = source.getConnection().createStatement()) {
            statement.setFetchSize(FETCHED_ROWS);
            try (ResultSet rows = statement.executeQuery("select * from " + quoted(table))) {
                List<String> columns = columns(rows.getMetaData());
                String insert = "insert into %s (%s) values (%s)"
                        .formatted(quoted(table), String.join(", ", columns), JdbcSession.placeholders(columns.size()));
                while (rows.next()) {
                    Object[] values = new Object[columns.size()];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = rows.getObject(i + 1);
                    }
                    if (Arrays.stream(values).anyMatch(byte[].class::isInstance)) {
                        target.update(insert, values);
                    } else {
                        target.insert(insert, values);
                    }
                }
            }
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    private static List<String> columns(ResultSetMetaData layout) throws SQLException {
        List<String> columns = new ArrayList<>();
        for (int i = 1; i <= layout.getColumnCount(); i++) {
            columns.add(quoted(layout.getColumnName(i)));
        }
        return columns;
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}

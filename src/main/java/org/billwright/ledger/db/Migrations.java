package org.billwright.ledger.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.billwright.facts.BillwrightException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;

/** Brings a database to the format of this release. The scripts are V1.sql, V2.sql and so on, without a gap. */
public final class Migrations {
    /** What the placeholders of a script stand for. */
    enum Dialect {
        /** Only a key of type integer is the row's own id, and it holds 64 bits. */
        SQLITE("integer", "--"),
        POSTGRESQL("bigint", "");

        private final String key;
        private final String postgresqlOnly;

        Dialect(String key, String postgresqlOnly) {
            this.key = key;
            this.postgresqlOnly = postgresqlOnly;
        }

        private Map<String, String> placeholders() {
            return Map.of("key", key, "postgresql", postgresqlOnly);
        }
    }

    public static final String HISTORY_TABLE = "flyway_schema_history";

    private static final String FOLDER = "db/migration";
    private static final List<String> SCRIPTS = scripts();

    private Migrations() {}

    /** The format that this release writes. */
    public static int latest() {
        return SCRIPTS.size();
    }

    /** Flyway takes most of a second to start, so it is called only when there is something to migrate. */
    static void migrate(DataSource source, int format, Dialect dialect) throws SQLException {
        if (format < latest()) {
            try {
                flyway(source, dialect).migrate();
            } catch (FlywayException e) {
                throw e.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE
                        ? new SQLException("it holds tables that are not a ledger's. Give Billwright an empty one")
                        : new SQLException("it cannot be brought to this release's format: " + e.getMessage(), e);
            }
        }
    }

    static Flyway flyway(DataSource source, Dialect dialect) {
        return Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(source)
                .locations("classpath:" + FOLDER)
                .placeholders(dialect.placeholders())
                .load();
    }

    /** For a scratch database, which is always new and is never opened again. */
    static void create(Connection connection) throws SQLException {
        String script = String.join("\n", SCRIPTS);
        for (Map.Entry<String, String> placeholder :
                Dialect.SQLITE.placeholders().entrySet()) {
            script = script.replace("${" + placeholder.getKey() + "}", placeholder.getValue());
        }
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(
                    "begin;\n" + script + "\ncreate table " + HISTORY_TABLE + " (version, success);\ncommit;");
        }
    }

    static void requireKnownFormat(int format, String ledger) {
        if (format > latest()) {
            throw BillwrightException.conflict(
                    ledger + " has format " + format + ", and this release knows formats up to " + latest()
                            + ". It was left untouched. Use a newer release of Billwright.");
        }
    }

    /** 0 for a database that holds no ledger. */
    static int formatIfAny(Connection connection) throws SQLException {
        try (ResultSet history =
                connection.getMetaData().getTables(null, connection.getSchema(), HISTORY_TABLE, null)) {
            return history.next() ? format(connection) : 0;
        }
    }

    static int format(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet latest = statement.executeQuery(
                        "select max(cast(version as integer)) as format from " + HISTORY_TABLE + " where success")) {
            return latest.next() ? latest.getInt("format") : 0;
        }
    }

    private static List<String> scripts() {
        return Stream.iterate(1, format -> format + 1)
                .map(format -> Migrations.class.getResource("/" + FOLDER + "/V" + format + ".sql"))
                .takeWhile(Objects::nonNull)
                .map(script -> Uncheck.get(() -> IOUtils.toString(script, UTF_8)))
                .toList();
    }
}

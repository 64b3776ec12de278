package org.billwright.ledger;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.billwright.facts.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings a database to the format of this release. The scripts are V1.sql, V2.sql and so on, without a gap. */
final class Migrations {
    private static final String FOLDER = "db/migration";
    private static final List<String> SCRIPTS = scripts();

    /** In SQLite only a key of type integer is the row's own id, and it holds 64 bits. */
    private static final String KEY_TYPE = "integer";

    private Migrations() {}

    /** Flyway takes most of a second to start, so it is called only when there is something to migrate. */
    static void migrate(DataSource source, String place) throws SQLException {
        int version = version(source);
        if (version > SCRIPTS.size()) {
            throw Refusal.conflict(
                    "The ledger in " + place + " has format " + version + ", and this release knows formats up to "
                            + SCRIPTS.size() + ". It was left untouched. Use a newer release of Billwright.");
        }
        if (version < SCRIPTS.size()) {
            try {
                Flyway.configure(Migrations.class.getClassLoader())
                        .dataSource(source)
                        .locations("classpath:" + FOLDER)
                        .placeholders(Map.of("key", KEY_TYPE))
                        .load()
                        .migrate();
            } catch (FlywayException e) {
                throw new SQLException("it cannot be brought to this release's format: " + e.getMessage(), e);
            }
        }
    }

    /** For a scratch database, which is always new and is never opened again. */
    static void create(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("begin;\n" + String.join("\n", SCRIPTS).replace("${key}", KEY_TYPE) + "\ncommit;");
        }
    }

    private static int version(DataSource source) throws SQLException {
        try (Connection connection = source.getConnection();
                ResultSet history = connection.getMetaData().getTables(null, null, "flyway_schema_history", null)) {
            if (!history.next()) {
                return 0;
            }
            try (Statement statement = connection.createStatement();
                    ResultSet latest = statement.executeQuery(
                            "select max(cast(version as integer)) from flyway_schema_history where success")) {
                return latest.next() ? latest.getInt(1) : 0;
            }
        }
    }

    private static List<String> scripts() {
        List<String> scripts = new ArrayList<>();
        while (true) {
            try (InputStream in =
                    Migrations.class.getResourceAsStream("/" + FOLDER + "/V" + (scripts.size() + 1) + ".sql")) {
                if (in == null) {
                    return List.copyOf(scripts);
                }
                scripts.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}

package org.billwright.ledger.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;

class SqliteConnectionsTest {
    private SqliteConnections connections;

    @BeforeEach
    void open(@TempDir Path folder) {
        connections = new SqliteConnections(
                SqliteDatabase.source(folder.resolve("any.db"), SQLiteConfig.SynchronousMode.OFF));
    }

    @AfterEach
    void close() throws SQLException {
        connections.close();
    }

    @Test
    void oneConnectionIsKeptAndUsedAgain() throws SQLException {
        Connection first = connections.openConnection();
        Connection second = connections.openConnection();
        connections.closeConnection(first);
        connections.closeConnection(second);

        assertThat(second.isClosed()).isTrue();
        try (Connection third = connections.openConnection()) {
            assertThat(third).isSameAs(first);
        }
    }

    @Test
    void oneThatIsLeftInATransactionIsClosed() throws SQLException {
        Connection connection = connections.openConnection();
        try (Statement unknownToTheDriver = connection.createStatement()) {
            unknownToTheDriver.execute("begin");
        }

        connections.closeConnection(connection);

        assertThat(connection.isClosed()).isTrue();
    }

    @Test
    void noneOutlivesTheLedger() throws SQLException {
        Connection idle = connections.openConnection();
        Connection late = connections.openConnection();
        connections.closeConnection(idle);

        connections.close();
        connections.closeConnection(late);

        assertThat(idle.isClosed()).isTrue();
        assertThat(late.isClosed()).isTrue();
    }
}

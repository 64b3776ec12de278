package org.billwright.ledger.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqliteUrisTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            file:///var/my%20data/ledger.db,       file:///var/my%20data/ledger.db
            file:///C:/my%20data/ledger.db,        file:///C:/my%20data/ledger.db
            file://server/share/a%20b/ledger.db,   file:////server/share/a%20b/ledger.db
            """)
    void aUriNeverHasAHost(URI byJava, String forSqlite) {
        assertThat(SqliteDatabase.uri(byJava)).isEqualTo(forSqlite);
    }
}

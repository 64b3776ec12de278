package org.billwright.ledger.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.billwright.facts.BillwrightException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgresql://edi:hunter2@db.example:5433/ledger                 | db.example:5433/ledger | hunter2
            postgres://edi:h%2Fu+n@t:er@db.example/ledger?sslmode=require   | db.example/ledger      | h/u+n@t:er
            jdbc:postgresql://a.example,b.example:1/x?user=edi&password=h@t | a.example,b.example:1/x | h@t
            postgresql://edi:hunter2@[::1]:5432/ledger                      | [::1]:5432/ledger      | hunter2
            """)
    void readsTheFormsOfPsqlAndJdbcAndShowsNoPassword(String text, String place, String password) {
        DatabaseUrl url = DatabaseUrl.parse(text);

        assertThat(url).hasToString("postgresql://" + place);
        assertThat(url.source().getUser()).isEqualTo("edi");
        assertThat(url.source().getPassword()).isEqualTo(password);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://edi:hunter2@db.example/ledger",
                "host=db.example password=hunter2",
                "postgresql://edi:hunter2@db.example",
                "postgresql://edi:12/hunter2@db.example/ledger",
                "postgresql://edi:x?hunter2@db.example/ledger",
                "postgresql://edi:hunter2%@db.example/ledger",
                "postgresql://edi:hunter2@db.example:99999/ledger",
                "postgresql://db.example/ledger?password=x&hunter2",
                "postgresql://db.example/ledger&password=hunter2",
                "postgresql://db.example/ledger;password=hunter2",
                "postgresql://db.example/ledger?password=hunter2&sslmod=require"
            })
    void refusesAnyOtherWithoutQuotingIt(String text) {
        assertThatThrownBy(() -> DatabaseUrl.parse(text).source())
                .isInstanceOf(BillwrightException.class)
                .hasMessageStartingWith("The database's URL")
                .hasMessageNotContaining("hunter2");
    }
}

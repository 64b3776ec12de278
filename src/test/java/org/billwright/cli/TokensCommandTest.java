package org.billwright.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.billwright.ledger.OnBothDatabases;
import org.billwright.ledger.TestStore;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokensCommandTest {
    @OnBothDatabases
    void aTokenIsCreatedListedRevokedAndReplaced(TestStore store) {
        String first = billwright("tokens", "create", "gateway", "--role", "submit,read", store.option())
                .out()
                .strip();
        Cli.Run twice = billwright("tokens", "create", "gateway", "--role", "read", store.option());
        Cli.Run revoked = billwright("tokens", "revoke", "gateway", store.option());
        String second = new Cli()
                .at(TestServer.CLOCK.instant().plusSeconds(60))
                .run("tokens", "create", "gateway", "--role", "publish", store.option())
                .out()
                .strip();

        assertThat(first).matches("bw_[0-9a-f]{48}").isNotEqualTo(second);
        assertThat(twice.err()).contains("Revoke it first");
        assertThat(revoked.out()).contains("lets nobody in");
        JsonNode list =
                billwright("tokens", "list", "--format", "json", store.option()).json();
        assertThat(list.findValues("roles"))
                .map(JsonNode::toString)
                .containsExactly("[\"read\",\"submit\"]", "[\"publish\"]");
        assertThat(list.findValuesAsText("revokedBy")).containsExactly(System.getProperty("user.name"), "null");
        assertThat(billwright("tokens", "list", store.option()).out())
                .contains("gateway: read, submit; created on 2026-03-02 at 10:00 EST", "revoked on")
                .doesNotContain(first);
        assertThat(billwright("tokens", "list", "--format", "csv", store.option())
                        .out()
                        .lines())
                .hasSize(3);
    }

    @Test
    void theLedgerHoldsNoSecret(@TempDir Path data) throws IOException {
        String secret = billwright("tokens", "create", "billing-desk", "--role", "read", "--data", data)
                .out()
                .strip();

        assertThat(Files.readString(data.resolve("ledger.db"), ISO_8859_1))
                .contains("billing-desk")
                .doesNotContain(secret.substring(3));
    }

    @Test
    void aServerForOthersNeedsATokenThatIsStillInUse(@TempDir Path data) {
        billwright("tokens", "create", "leaver", "--role", "read", "--data", data);
        billwright("tokens", "revoke", "leaver", "--data", data);

        Cli.Run run = billwright("serve", "--port", 0, "--public-url", "https://billwright.example", "--data", data);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("will not start with --public-url without credentials", "tokens create");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            create desk                  | --role
            create desk --role sumbit    | Did you mean "submit"?
            create <b> --role read       | such as billing-desk
            create LOCAL --role read     | stands for changes made without a token
            revoke desk                  | There is no history
            """)
    void aMistakeSaysWhatToDo(String command, String message, @TempDir Path data) {
        Cli.Run run = billwright((Object[]) ("tokens " + command + " --data=" + data).split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}

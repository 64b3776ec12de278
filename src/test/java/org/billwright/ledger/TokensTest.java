package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.billwright.ledger.admin.Token;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.ledger.admin.Tokens;

class TokensTest {
    private static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");

    @OnBothDatabases
    void aRevokedTokenIsNotFoundButWasIssued(Ledger ledger) {
        Tokens tokens = new Tokens(ledger);
        Token token = new Token("gateway", List.of(TokenRole.SUBMIT), NOON, "operator", null, null);
        assertThat(tokens.everIssued()).isFalse();

        tokens.add(token, "digest", "seal");
        assertThat(tokens.find("digest")).contains(new Tokens.Credential(token, "seal"));

        tokens.revoke("gateway", "operator", NOON);
        assertThat(tokens.find("digest")).isEmpty();
        assertThat(tokens.everIssued()).isTrue();
        assertThatThrownBy(() -> tokens.revoke("gateway", "operator", NOON))
                .hasMessageContaining("No token named gateway");
    }

    @OnBothDatabases
    void anEndedSessionIsRememberedUntilItWouldHaveExpired(Ledger ledger) {
        Tokens tokens = new Tokens(ledger);

        tokens.endSession("early", NOON.plusSeconds(10), NOON);
        tokens.endSession("late", NOON.plusSeconds(30), NOON);
        tokens.endSession("late", NOON.plusSeconds(30), NOON.plusSeconds(20));

        assertThat(tokens.sessionEnded("late")).isTrue();
        assertThat(tokens.sessionEnded("early")).isFalse();
    }
}

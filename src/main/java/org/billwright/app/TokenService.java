package org.billwright.app;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.Token;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.ledger.admin.Tokens;

/**
 * Issues tokens and recognises them. The hash of a token is its session key, and the ledger keeps only the hash of
 * that. So a copy of the ledger opens no session, and a session's cookie does not give away the token.
 */
public final class TokenService {
    /** The author of a change that is made without a token. */
    public static final String NO_TOKEN = "local";

    /** Lets a scanner for leaked secrets know a token when it sees one. */
    private static final String PREFIX = "bw_";

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,63}");

    private final Tokens tokens;
    private final Clock clock;

    TokenService(Ledger ledger, Clock clock) {
        this.tokens = new Tokens(ledger);
        this.clock = clock;
    }

    /** Returns the secret, which cannot be had again. */
    public String issue(String name, List<TokenRole> roles, String by) {
        if (!NAME.matcher(name).matches()) {
            throw BillwrightException.invalid(
                    "A token's name is up to 64 letters, digits and . _ @ -, such as billing-desk.");
        }
        if (name.equalsIgnoreCase(NO_TOKEN)) {
            throw BillwrightException.invalid(
                    "The name " + NO_TOKEN + " stands for changes made without a token. Choose another.");
        }
        String secret = PREFIX + Secrets.random();
        tokens.add(
                new Token(name, roles, clock.instant(), by, null, null),
                Secrets.hash(sessionKey(secret)),
                Secrets.random());
        return secret;
    }

    public static String sessionKey(String secret) {
        return Secrets.hash(secret.strip());
    }

    public Optional<Tokens.Credential> find(String sessionKey) {
        return tokens.find(Secrets.hash(sessionKey));
    }

    public List<Token> all() {
        return tokens.all();
    }

    /** From the first token on, the server asks everyone for one, even when all have been revoked. */
    public boolean required() {
        return tokens.everIssued();
    }

    public void revoke(String name, String by) {
        tokens.revoke(name, by, clock.instant());
    }

    public void endSession(String id, Instant expiresAt) {
        tokens.endSession(id, expiresAt, clock.instant());
    }

    public boolean sessionEnded(String id) {
        return tokens.sessionEnded(id);
    }
}

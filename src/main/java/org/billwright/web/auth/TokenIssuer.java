package org.billwright.web.auth;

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
public final class TokenIssuer {
    /** Lets a scanner for leaked secrets know a token when it sees one. */
    private static final String PREFIX = "bw_";

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,63}");

    private final Tokens tokens;

    public TokenIssuer(Ledger ledger) {
        this.tokens = new Tokens(ledger);
    }

    /** Returns the secret, which cannot be had again. */
    public String issue(String name, List<TokenRole> roles, String by, Instant now) {
        if (!NAME.matcher(name).matches()) {
            throw BillwrightException.invalid(
                    "A token's name is up to 64 letters, digits and . _ @ -, such as billing-desk.");
        }
        if (name.equalsIgnoreCase(Caller.LOCAL)) {
            throw BillwrightException.invalid(
                    "The name " + Caller.LOCAL + " stands for changes made without a token. Choose another.");
        }
        String secret = PREFIX + Secrets.random();
        tokens.add(new Token(name, roles, now, by, null, null), Secrets.hash(sessionKey(secret)), Secrets.random());
        return secret;
    }

    static String sessionKey(String secret) {
        return Secrets.hash(secret.strip());
    }

    Optional<Tokens.Sealed> find(String sessionKey) {
        return tokens.find(Secrets.hash(sessionKey));
    }
}

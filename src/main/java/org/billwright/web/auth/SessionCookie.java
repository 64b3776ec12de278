package org.billwright.web.auth;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.app.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * A session, whole and signed. Signing in therefore writes nothing: it works on every server of a ledger, and does not
 * wait for a file that is being recorded.
 */
record SessionCookie(String key, String id, Instant expiresAt, String signature) {
    private static final Pattern FORM =
            Pattern.compile("(\\p{XDigit}+)\\.(\\p{XDigit}+)\\.(\\d{1,12})\\.(\\p{XDigit}+)");

    static SessionCookie begin(String key, Instant expiresAt, String signingKey) {
        SessionCookie unsigned = new SessionCookie(key, Secrets.random(), expiresAt, "");
        return new SessionCookie(key, unsigned.id, expiresAt, Secrets.sign(signingKey, unsigned.content()));
    }

    static Optional<SessionCookie> parse(@Nullable String text) {
        return Optional.ofNullable(text)
                .map(FORM::matcher)
                .filter(Matcher::matches)
                .map(parts -> new SessionCookie(
                        parts.group(1),
                        parts.group(2),
                        Instant.ofEpochSecond(Long.parseLong(parts.group(3))),
                        parts.group(4)));
    }

    boolean signedBy(String signingKey) {
        return Secrets.same(Secrets.sign(signingKey, content()), signature);
    }

    String csrfToken(String signingKey) {
        return Secrets.sign(signingKey, "csrf " + id);
    }

    String text() {
        return content() + "." + signature;
    }

    private String content() {
        return key + "." + id + "." + expiresAt.getEpochSecond();
    }
}

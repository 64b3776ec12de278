package org.billwright.web.auth;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.billwright.app.TokenService;
import org.billwright.ledger.admin.Tokens;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Signs a browser in with a token, and out again. */
public record Sessions(TokenService tokens, Clock clock) {
    /** Where the console asks for a token. */
    public static final String SIGN_IN = "/sign-in";

    private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);
    private static final String COOKIE = "billwright-session";
    private static final Duration LIFETIME = Duration.ofHours(12);
    private static final int UNTIL_THE_BROWSER_CLOSES = -1;

    /** A browser reads //name and /\name as another site. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[!-~&&[^\\\\]]*");

    /** Where to go after signing in: the path that was asked for, if it is one of this site. */
    public static String next(@Nullable String asked) {
        return asked != null && LOCAL_PATH.matcher(asked).matches() ? asked : "/";
    }

    /** Returns false if that is not a token in use. */
    public boolean signIn(Context ctx, @Nullable String token) {
        String key = TokenService.sessionKey(Objects.toString(token, ""));
        Optional<Tokens.Credential> found = tokens.find(key);
        if (found.isEmpty()) {
            LOG.warn("signIn=refused");
            return false;
        }
        SessionCookie session = SessionCookie.begin(
                key, clock.instant().plus(LIFETIME), found.get().signingKey());
        setCookie(ctx, session.text(), UNTIL_THE_BROWSER_CLOSES);
        LOG.info("signIn=accepted by={}", found.get().token().name());
        return true;
    }

    /** A copy of the cookie stops working too. */
    public void signOut(Context ctx) {
        setCookie(ctx, "", 0);
        if (Caller.of(ctx).signedIn()) {
            SessionCookie.parse(ctx.cookie(COOKIE))
                    .ifPresent(session -> tokens.endSession(session.id(), session.expiresAt()));
        }
    }

    Optional<Caller> caller(Context ctx) {
        return SessionCookie.parse(ctx.cookie(COOKIE))
                .filter(session -> clock.instant().isBefore(session.expiresAt()))
                .flatMap(session -> tokens.find(session.key())
                        .filter(found -> session.signedBy(found.signingKey()) && !tokens.sessionEnded(session.id()))
                        .map(found -> new Caller(
                                Caller.Authentication.SESSION,
                                found.token().name(),
                                found.token().roles(),
                                session.csrfToken(found.signingKey()))));
    }

    private static void setCookie(Context ctx, String value, int maxAge) {
        Cookie cookie = new Cookie(COOKIE, value, "/", maxAge);
        cookie.setSecure(Site.overTls(ctx));
        cookie.setHttpOnly(true);
        cookie.setSameSite(SameSite.LAX);
        ctx.cookie(cookie);
    }
}

package org.billwright.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpStatus;
import io.javalin.http.UnauthorizedResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.app.Secrets;
import org.billwright.app.TokenService;
import org.billwright.ledger.admin.Token;
import org.billwright.ledger.admin.TokenRole;

/** What every request passes before its route: is it for this site, who sent it, and may they. */
public final class AuthFilter {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final Site site;
    private final TokenService tokens;
    private final Sessions sessions;
    private final Caller local = new Caller(
            Caller.Authentication.SAME_MACHINE, TokenService.NO_TOKEN, List.of(TokenRole.values()), Secrets.random());

    /** Once true it stays so: revoking the last token must not open the server. */
    private volatile boolean tokensRequired;

    /** Refuses a site that other machines could reach while no token is in use. */
    public AuthFilter(Site site, TokenService tokens, Clock clock) {
        this.site = site;
        this.tokens = tokens;
        this.sessions = new Sessions(tokens, clock);
        if (site.exposed() && tokens.all().stream().noneMatch(Token::inUse)) {
            throw site.needsToken();
        }
        this.tokensRequired = tokens.required();
    }

    /** Whether a person asked for a page, as opposed to a program for data. */
    public static boolean wantsPage(Context ctx) {
        return !isApi(ctx) && Objects.toString(ctx.header("Accept"), "").contains("text/html");
    }

    public void addTo(RoutesConfig routes) {
        routes.before(this::identify);
        routes.beforeMatched(AuthFilter::authorize);
    }

    private void identify(Context ctx) {
        if (!tokensRequired && tokens.required()) {
            tokensRequired = true;
        }
        site.check(ctx, tokensRequired);
        (tokensRequired ? byCredentials(ctx).orElse(Caller.ANONYMOUS) : local).attachTo(ctx);
    }

    /** Any other kind of Authorization is a proxy's, and no concern of this server. */
    private Optional<Caller> byCredentials(Context ctx) {
        Matcher bearer = BEARER.matcher(Objects.toString(ctx.header("Authorization"), ""));
        if (!bearer.matches()) {
            return sessions.caller(ctx);
        }
        return tokens.find(TokenService.sessionKey(bearer.group(1)))
                .map(found -> new Caller(
                        Caller.Authentication.TOKEN,
                        found.token().name(),
                        found.token().roles(),
                        ""));
    }

    private static void authorize(Context ctx) throws IOException {
        if (ctx.routeRoles().size() != 1 || !(ctx.routeRoles().iterator().next() instanceof Permission permission)) {
            throw new ForbiddenResponse("This route does not state the one role that it needs, so nobody may use it.");
        }
        Caller caller = Caller.of(ctx);
        if (caller.authentication() == Caller.Authentication.NONE && permission != Permission.ANYONE) {
            askForCredentials(ctx);
        } else if (!caller.may(permission)) {
            throw new ForbiddenResponse("This needs the role " + permission.label() + ", which the token "
                    + caller.name() + " does not have.");
        } else if (!SAFE_METHODS.contains(ctx.req().getMethod()) && couldBeForged(ctx, caller, permission)) {
            Csrf.check(ctx, caller);
        }
    }

    /** A browser adds a cookie by itself, and never a token. Signing in comes before there is a session to tie a form to. */
    private static boolean couldBeForged(Context ctx, Caller caller, Permission permission) {
        return switch (caller.authentication()) {
            case SESSION -> !ctx.path().equals(Sessions.SIGN_IN);
            case SAME_MACHINE -> !isApi(ctx) && permission != Permission.ANYONE;
            case TOKEN, NONE -> false;
        };
    }

    private static void askForCredentials(Context ctx) {
        if (!wantsPage(ctx)) {
            ctx.header("WWW-Authenticate", "Bearer realm=\"Billwright\"");
            throw new UnauthorizedResponse(
                    ctx.header("Authorization") == null
                            ? "This server needs a token. Send it in the header Authorization: Bearer TOKEN."
                            : "That is not a token in use here. It may have been revoked. Send one as Authorization: Bearer TOKEN.");
        }
        String asked = ctx.path() + (ctx.queryString() == null ? "" : "?" + ctx.queryString());
        boolean comesBack = SAFE_METHODS.contains(ctx.req().getMethod());
        ctx.redirect(
                Sessions.SIGN_IN + (comesBack ? "?next=" + URLEncoder.encode(asked, UTF_8) : ""), HttpStatus.SEE_OTHER);
        ctx.skipRemainingHandlers();
    }

    private static boolean isApi(Context ctx) {
        return ctx.path().startsWith("/api/");
    }
}

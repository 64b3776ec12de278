package org.billwright.web.auth;

import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import org.billwright.ledger.admin.TokenRole;
import org.jspecify.annotations.Nullable;

/** Whoever made a request. */
public final class Caller {
    /** How the server knows them. */
    enum Authentication {
        NONE,
        /** The server has no tokens, and so trusts every user of its machine. */
        SAME_MACHINE,
        TOKEN,
        SESSION
    }

    static final Caller ANONYMOUS = new Caller(Authentication.NONE, "", List.of(), "");

    private static final String ATTRIBUTE = Caller.class.getName();

    private final Authentication authentication;
    private final String name;
    private final List<TokenRole> roles;
    private final String csrfToken;

    Caller(Authentication authentication, String name, List<TokenRole> roles, String csrfToken) {
        this.authentication = authentication;
        this.name = name;
        this.roles = roles;
        this.csrfToken = csrfToken;
    }

    public static Caller of(Context ctx) {
        return Objects.requireNonNullElse(ctx.attribute(ATTRIBUTE), ANONYMOUS);
    }

    /** The token's name, or "local" on a server that has no tokens. */
    public String name() {
        return name;
    }

    /** Who to record for a change. A name that the caller gives is added to that of their token, and never hides it. */
    public String author(@Nullable String given) {
        if (given == null || given.isBlank() || given.equals(name)) {
            return name;
        }
        return authentication == Authentication.SAME_MACHINE ? given : name + " (for " + given + ")";
    }

    public boolean may(Permission permission) {
        return permission.metBy(roles);
    }

    /** Whether they have a session, which they can end. */
    public boolean signedIn() {
        return authentication == Authentication.SESSION;
    }

    /** For the first field of each form, named csrf, or for the header X-CSRF-Token. */
    public String csrfToken() {
        return csrfToken;
    }

    Authentication authentication() {
        return authentication;
    }

    void attachTo(Context ctx) {
        ctx.attribute(ATTRIBUTE, this);
    }
}

package org.billwright.web.auth;

import io.javalin.security.RouteRole;
import java.util.List;
import org.billwright.ledger.admin.TokenRole;
import org.jspecify.annotations.Nullable;

/** What a route asks of its caller. A route that states none is refused. */
public enum Permission implements RouteRole {
    ANYONE(null),
    MONITOR(TokenRole.MONITOR),
    READ(TokenRole.READ),
    SUBMIT(TokenRole.SUBMIT),
    EDIT_TABLES(TokenRole.EDIT_TABLES),
    PUBLISH(TokenRole.PUBLISH);

    private final @Nullable TokenRole role;

    Permission(@Nullable TokenRole role) {
        this.role = role;
    }

    boolean metBy(List<TokenRole> held) {
        TokenRole needed = role;
        return needed == null || held.stream().anyMatch(one -> one.includes(needed));
    }

    /** As the tokens command writes it. */
    public String label() {
        return role == null ? "none" : role.label();
    }
}

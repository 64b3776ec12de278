package org.billwright.ledger.admin;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named credential, without its secret. */
public record Token(
        String name,
        List<TokenRole> roles,
        Instant createdAt,
        String createdBy,
        @Nullable Instant revokedAt,
        @Nullable String revokedBy) {

    public Token {
        roles = roles.stream().distinct().sorted().toList();
    }

    public boolean inUse() {
        return revokedAt == null;
    }
}

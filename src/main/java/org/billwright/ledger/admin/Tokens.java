package org.billwright.ledger.admin;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;

/** The tokens that have been issued for a ledger, and the sessions that were ended early. */
public final class Tokens {
    /** A token in use, with the key by which its sessions are signed. */
    public record Credential(Token token, String signingKey) {}

    private final Database database;

    public Tokens(Ledger ledger) {
        this.database = ledger.database();
    }

    /** Whether one was ever issued, even if it has been revoked since. */
    public boolean everIssued() {
        return database.number("select count(*) from token") > 0;
    }

    /** The oldest first. */
    public List<Token> all() {
        return database.read(sql -> sql.query("select * from token order by created_at, name", Tokens::token));
    }

    /** Finds no token that has been revoked. */
    public Optional<Credential> find(String digest) {
        String query = "select * from token where digest = ? and revoked_at is null";
        return database.read(sql -> sql.first(query, row -> new Credential(token(row), row.text("seal")), digest));
    }

    public void add(Token token, String digest, String signingKey) {
        database.writeOutsideHistory(sql -> {
            if (inUse(sql, token.name())) {
                throw BillwrightException.conflict(
                        "A token named " + token.name() + " is in use. Revoke it first, or choose another name.");
            }
            return sql.update(
                    "insert into token (digest, seal, name, roles, created_at, created_by) values (?, ?, ?, ?, ?, ?)",
                    digest,
                    signingKey,
                    token.name(),
                    token.roles(),
                    token.createdAt(),
                    token.createdBy());
        });
    }

    public void revoke(String name, String by, Instant now) {
        database.writeOutsideHistory(sql -> {
            if (!inUse(sql, name)) {
                throw BillwrightException.notFound(
                        "No token named " + name + " is in use. To see their names: billwright tokens list");
            }
            return sql.update(
                    "update token set revoked_at = ?, revoked_by = ? where name = ? and revoked_at is null",
                    now,
                    by,
                    name);
        });
    }

    /** A session needs to be remembered only until it would have expired. */
    public void endSession(String id, Instant expiresAt, Instant now) {
        database.writeOutsideHistory(sql -> {
            sql.update("delete from ended_session where expires_at < ?", now);
            return sql.update(
                    "insert into ended_session (id, expires_at) values (?, ?) on conflict do nothing", id, expiresAt);
        });
    }

    public boolean sessionEnded(String id) {
        return database.number("select count(*) from ended_session where id = ?", id) > 0;
    }

    private static boolean inUse(JdbcSession sql, String name) {
        return sql.number("select count(*) from token where name = ? and revoked_at is null", name) > 0;
    }

    private static Token token(RowReader row) {
        return new Token(
                row.text("name"),
                row.constants("roles", TokenRole.class),
                row.instant("created_at"),
                row.text("created_by"),
                row.instantOrNull("revoked_at"),
                row.textOrNull("revoked_by"));
    }
}

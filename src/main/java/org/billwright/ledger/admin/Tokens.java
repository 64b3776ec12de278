package org.billwright.ledger.admin;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;

/** The tokens that have been issued for a ledger, and the sessions that were ended early. */
public final class Tokens {
    /**
     * A token in use.
     *
     * @param seal the key by which its sessions are signed
     */
    public record Sealed(Token token, String seal) {}

    private static final String COLUMNS = "name, roles, created_at, created_by, revoked_at, revoked_by";

    private final Database database;

    public Tokens(Ledger ledger) {
        this.database = ledger.database();
    }

    /** Whether one was ever issued, even if it has been revoked since. */
    public boolean everIssued() {
        return database.query(sql -> sql.number("select count(*) from token")) > 0;
    }

    /** The oldest first. */
    public List<Token> all() {
        return database.query(sql -> sql.query(
                "select " + COLUMNS + " from token order by created_at, name", row -> token(new RowReader(row))));
    }

    /** Finds no token that has been revoked. */
    public Optional<Sealed> find(String digest) {
        return database
                .query(sql -> sql.query(
                        "select " + COLUMNS + ", seal from token where digest = ? and revoked_at is null",
                        row -> {
                            RowReader rowReader = new RowReader(row);
                            return new Sealed(token(rowReader), rowReader.requiredText());
                        },
                        digest))
                .stream()
                .findFirst();
    }

    public void add(Token token, String digest, String seal) {
        write(sql -> {
            if (inUse(sql, token.name())) {
                throw BillwrightException.conflict(
                        "A token named " + token.name() + " is in use. Revoke it first, or choose another name.");
            }
            sql.update(
                    "insert into token (digest, seal, name, roles, created_at, created_by) values (?, ?, ?, ?, ?, ?)",
                    digest,
                    seal,
                    token.name(),
                    token.roles(),
                    token.createdAt(),
                    token.createdBy());
        });
    }

    public void revoke(String name, String by, Instant now) {
        write(sql -> {
            if (!inUse(sql, name)) {
                throw BillwrightException.notFound(
                        "No token named " + name + " is in use. To see their names: billwright tokens list");
            }
            sql.update(
                    "update token set revoked_at = ?, revoked_by = ? where name = ? and revoked_at is null",
                    now,
                    by,
                    name);
        });
    }

    /** A session needs to be remembered only until it would have expired. */
    public void endSession(String id, Instant expiresAt, Instant now) {
        write(sql -> {
            sql.update("delete from ended_session where expires_at < ?", now);
            sql.update(
                    "insert into ended_session (id, expires_at) values (?, ?) on conflict do nothing", id, expiresAt);
        });
    }

    public boolean sessionEnded(String id) {
        return database.query(sql -> sql.number("select count(*) from ended_session where id = ?", id)) > 0;
    }

    private void write(Consumer<JdbcSession> work) {
        database.writeAside(handle -> {
            try (JdbcSession sql = new JdbcSession(handle)) {
                work.accept(sql);
                return true;
            }
        });
    }

    private static boolean inUse(JdbcSession sql, String name) {
        return sql.number("select count(*) from token where name = ? and revoked_at is null", name) > 0;
    }

    private static Token token(RowReader rowReader) throws SQLException {
        return new Token(
                rowReader.requiredText(),
                rowReader.texts().stream().map(TokenRole::valueOf).toList(),
                rowReader.instant(),
                rowReader.requiredText(),
                rowReader.instantOrNull(),
                rowReader.text());
    }
}

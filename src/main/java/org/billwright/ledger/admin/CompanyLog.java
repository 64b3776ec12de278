package org.billwright.ledger.admin;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import org.billwright.facts.Role;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/** Each time that a ledger was told which company runs it. The latest stands. */
public final class CompanyLog {
    /** The company, with who set it and when. */
    public record Change(Company company, String author, Instant at) {}

    private final Database database;

    public CompanyLog(Ledger ledger) {
        this.database = ledger.database();
    }

    public Optional<Change> latest() {
        return database.query(CompanyLog::latest);
    }

    public static Optional<Change> latest(JdbcSession sql) {
        return sql
                .query(
                        "select duns, name, role, first_reply, last_reply, author, set_at from company order by id desc limit 1",
                        row -> change(new RowReader(row)))
                .stream()
                .findFirst();
    }

    public void add(Change change) {
        Company company = change.company();
        ControlNumberRange numbers = company.replyNumbers();
        database.writeAside(handle -> {
            try (JdbcSession sql = new JdbcSession(handle)) {
                sql.update(
                        "insert into company (id, duns, name, role, first_reply, last_reply, author, set_at) values (?, ?, ?, ?, ?, ?, ?, ?)",
                        sql.number("select max(id) from company") + 1,
                        company.duns(),
                        company.name(),
                        company.role(),
                        numbers == null ? null : numbers.first(),
                        numbers == null ? null : numbers.last(),
                        change.author(),
                        change.at());
                return true;
            }
        });
    }

    private static Change change(RowReader rowReader) throws SQLException {
        Company company = new Company(
                rowReader.texts(), rowReader.requiredText(), rowReader.constant(Role.class), range(rowReader));
        return new Change(company, rowReader.requiredText(), rowReader.instant());
    }

    private static @Nullable ControlNumberRange range(RowReader rowReader) throws SQLException {
        Integer first = rowReader.countOrNull();
        Integer last = rowReader.countOrNull();
        return first == null || last == null ? null : new ControlNumberRange(first, last);
    }
}

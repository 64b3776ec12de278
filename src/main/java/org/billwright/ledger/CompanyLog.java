package org.billwright.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import org.billwright.facts.Role;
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

    static Optional<Change> latest(Statements sql) {
        return sql
                .query(
                        "select duns, name, role, first_reply, last_reply, author, set_at from company order by id desc limit 1",
                        row -> change(new Cells(row)))
                .stream()
                .findFirst();
    }

    public void add(Change change) {
        Company company = change.company();
        ControlNumberRange numbers = company.replyNumbers();
        database.writeAside(handle -> {
            try (Statements sql = new Statements(handle)) {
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

    private static Change change(Cells cells) throws SQLException {
        Company company = new Company(cells.texts(), cells.requiredText(), cells.constant(Role.class), range(cells));
        return new Change(company, cells.requiredText(), cells.instant());
    }

    private static @Nullable ControlNumberRange range(Cells cells) throws SQLException {
        Integer first = cells.countOrNull();
        Integer last = cells.countOrNull();
        return first == null || last == null ? null : new ControlNumberRange(first, last);
    }
}

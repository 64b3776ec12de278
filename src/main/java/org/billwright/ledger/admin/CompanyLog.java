package org.billwright.ledger.admin;

import java.time.Instant;
import java.util.Optional;
import org.billwright.facts.Role;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;

/** Each time that a ledger was told which company runs it. The latest stands. */
public final class CompanyLog {
    /** The company, with who set it and when. */
    public record Change(Company company, String author, Instant at) {}

    private final Database database;

    public CompanyLog(Ledger ledger) {
        this.database = ledger.database();
    }

    public Optional<Change> latest() {
        return database.read(CompanyLog::latest);
    }

    public static Optional<Change> latest(JdbcSession sql) {
        return sql.first("select * from company order by id desc limit 1", CompanyLog::change);
    }

    public void add(Change change) {
        Company company = change.company();
        ControlNumberRange numbers = company.replyNumbers();
        database.writeOutsideHistory(sql -> sql.update(
                "insert into company (id, duns, name, role, first_reply, last_reply, author, set_at) values (?, ?, ?, ?, ?, ?, ?, ?)",
                sql.number("select max(id) from company") + 1,
                company.duns(),
                company.name(),
                company.role(),
                numbers == null ? null : numbers.first(),
                numbers == null ? null : numbers.last(),
                change.author(),
                change.at()));
    }

    private static Change change(RowReader row) {
        Long first = row.numberOrNull("first_reply");
        ControlNumberRange numbers = first == null ? null : new ControlNumberRange(first, row.number("last_reply"));
        Company company = new Company(row.texts("duns"), row.text("name"), row.constant("role", Role.class), numbers);
        return new Change(company, row.text("author"), row.instant("set_at"));
    }
}

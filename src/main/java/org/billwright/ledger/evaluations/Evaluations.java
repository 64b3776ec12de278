package org.billwright.ledger.evaluations;

import java.util.List;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.db.WhereClause;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;

/** The files that a ledger has recorded. */
public final class Evaluations {
    private final Database database;

    public Evaluations(Database database) {
        this.database = database;
    }

    public Optional<EvaluationRecord> find(String id) {
        return database.read(sql -> read(database, sql, "id = ?", id)).stream().findFirst();
    }

    public EvaluationRecord get(String id) {
        return find(id).orElseThrow(
                        () -> BillwrightException.notFound("There is no evaluation with the id " + id + "."));
    }

    /** One page, the latest first. */
    public List<EvaluationRecord> list(EvaluationFilter filter, int offset, int limit) {
        WhereClause where = conditions(filter);
        return database.read(sql ->
                read(database, sql, where.sql() + " order by seq desc limit ? offset ?", where.values(limit, offset)));
    }

    public long count(EvaluationFilter filter) {
        WhereClause where = conditions(filter);
        return database.number("select count(*) from evaluation where " + where.sql(), where.values());
    }

    private static WhereClause conditions(EvaluationFilter filter) {
        WhereClause ofEntry = new WhereClause()
                .and("e.utility = ?", filter.utility())
                .and("e.account = ?", filter.account())
                .and("e.verdict = ? and e.line = 0", filter.verdict())
                .and("e.test = ?", filter.test());
        return new WhereClause()
                .and("lower(file) like ? escape '!'", WhereClause.containing(filter.file()))
                .and("recorded_at >= ?", filter.from())
                .and("recorded_at < ?", filter.before())
                .and(
                        "exists (select 1 from entry e where e.id > (seq << 32) and e.id < ((seq + 1) << 32) and %s)",
                        ofEntry);
    }

    static List<EvaluationRecord> read(
            Database database, JdbcSession sql, String condition, @Nullable Object... values) {
        String query =
                "select *, (select count(*) from voided_evaluation v where v.seq = evaluation.seq) as voided from evaluation where "
                        + condition;
        return sql.query(query, row -> new EvaluationRecord(database, row.number("seq"), evaluation(sql, row)), values);
    }

    public static EvaluationOptions options(RowReader row) {
        return new EvaluationOptions(
                row.textOrNull("utility_option"),
                row.texts("as_option"),
                row.instantOrNull("received_option"),
                Overrides.parse(row.texts("set_option")),
                row.flag("again_option"),
                row.textOrNull("author"));
    }

    private static Evaluation evaluation(JdbcSession sql, RowReader row) {
        return new Evaluation(
                row.text("id"),
                row.text("file"),
                row.text("rule_set"),
                row.instant("recorded_at"),
                options(row),
                new Counts(
                        row.integer("accepted"),
                        row.integer("partial"),
                        row.integer("held"),
                        row.integer("rejected"),
                        row.integer("unchecked")),
                row.flag("unreadable"),
                row.flag("voided"),
                FindingTable.ofFile(sql, row.number("seq")));
    }
}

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
        return database.query(sql -> read(database, sql, "id = ?", id)).stream().findFirst();
    }

    public EvaluationRecord get(String id) {
        return find(id).orElseThrow(
                        () -> BillwrightException.notFound("There is no evaluation with the id " + id + "."));
    }

    /** One page, the latest first. */
    public List<EvaluationRecord> list(EvaluationFilter filter, int offset, int limit) {
        WhereClause where = conditions(filter);
        return database.query(sql ->
                read(database, sql, where.sql() + " order by seq desc limit ? offset ?", where.values(limit, offset)));
    }

    public long count(EvaluationFilter filter) {
        WhereClause where = conditions(filter);
        return database.query(
                sql -> sql.number("select count(*) from evaluation where " + where.sql(), where.values()));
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
        String query = """
                select seq, id, file, rule_set, recorded_at, utility_option, as_option, received_option, set_option,
                    again_option, author, accepted, partial, held, rejected, unchecked, unreadable,
                    (select count(*) from voided_evaluation v where v.seq = evaluation.seq)
                from evaluation where\s""";
        return sql.query(
                query + condition,
                row -> {
                    RowReader rowReader = new RowReader(row);
                    long seq = rowReader.number();
                    return new EvaluationRecord(
                            database,
                            seq,
                            new Evaluation(
                                    rowReader.requiredText(),
                                    rowReader.requiredText(),
                                    rowReader.requiredText(),
                                    rowReader.instant(),
                                    new EvaluationOptions(
                                            rowReader.text(),
                                            rowReader.texts(),
                                            rowReader.instantOrNull(),
                                            Overrides.parse(rowReader.texts()),
                                            rowReader.flag(),
                                            rowReader.text()),
                                    new Counts(
                                            rowReader.count(),
                                            rowReader.count(),
                                            rowReader.count(),
                                            rowReader.count(),
                                            rowReader.count()),
                                    rowReader.flag(),
                                    rowReader.flag(),
                                    FindingTable.ofFile(sql, seq)));
                },
                values);
    }
}

package org.billwright.ledger;

import java.util.List;
import java.util.Optional;
import org.billwright.facts.Refusal;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;

/** The files that a ledger has recorded. */
public final class Evaluations {
    private final Database database;

    Evaluations(Database database) {
        this.database = database;
    }

    public Optional<EvaluationRecord> find(String id) {
        return database.query(sql -> read(database, sql, "id = ?", id)).stream().findFirst();
    }

    public EvaluationRecord get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("There is no evaluation with the id " + id + "."));
    }

    /** One page, the latest first. */
    public List<EvaluationRecord> list(EvaluationFilter filter, int offset, int limit) {
        Conditions conditions = conditions(filter);
        return database.query(sql -> read(
                database,
                sql,
                conditions.sql() + " order by seq desc limit ? offset ?",
                conditions.values(limit, offset)));
    }

    public long count(EvaluationFilter filter) {
        Conditions conditions = conditions(filter);
        return database.query(
                sql -> sql.number("select count(*) from evaluation where " + conditions.sql(), conditions.values()));
    }

    private static Conditions conditions(EvaluationFilter filter) {
        Conditions ofEntry = new Conditions()
                .and("e.utility = ?", filter.utility())
                .and("e.account = ?", filter.account())
                .and("e.verdict = ? and e.line = 0", filter.verdict())
                .and("e.test = ?", filter.test());
        return new Conditions()
                .and("lower(file) like ? escape '!'", Conditions.containing(filter.file()))
                .and("recorded_at >= ?", filter.from())
                .and("recorded_at < ?", filter.before())
                .and(
                        "exists (select 1 from entry e where e.id > (seq << 32) and e.id < ((seq + 1) << 32) and %s)",
                        ofEntry);
    }

    static List<EvaluationRecord> read(
            Database database, Statements sql, String condition, @Nullable Object... values) {
        String query = """
                select seq, id, file, rule_set, recorded_at, utility_option, as_option, received_option, set_option,
                    again_option, author, accepted, partial, held, rejected, unchecked, unreadable,
                    (select count(*) from voided_evaluation v where v.seq = evaluation.seq)
                from evaluation where\s""";
        return sql.query(
                query + condition,
                row -> {
                    Cells cells = new Cells(row);
                    long seq = cells.number();
                    return new EvaluationRecord(
                            database,
                            seq,
                            new Evaluation(
                                    cells.requiredText(),
                                    cells.requiredText(),
                                    cells.requiredText(),
                                    cells.instant(),
                                    new EvaluationOptions(
                                            cells.text(),
                                            cells.texts(),
                                            cells.instantOrNull(),
                                            Overrides.parse(cells.texts()),
                                            cells.flag(),
                                            cells.text()),
                                    new Counts(
                                            cells.count(), cells.count(), cells.count(), cells.count(), cells.count()),
                                    cells.flag(),
                                    cells.flag(),
                                    Findings.ofFile(sql, seq)));
                },
                values);
    }
}

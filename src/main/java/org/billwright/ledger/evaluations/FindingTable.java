package org.billwright.ledger.evaluations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Remedy;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.db.WhereClause;
import org.jspecify.annotations.Nullable;

/** How a finding is laid out in its table. */
public final class FindingTable {
    private static final String COLUMNS =
            "check_name, outcome, code, segment, element, account, rule_name, message, sent, line, evidence, evidence_at, remedy, remedy_task, remedy_subject";

    private static final int ENTRIES_AT_ONCE = 500;

    private static final String BY_SEVERITY =
            "case outcome when 'REJECT' then 0 when 'HOLD' then 1 when 'WARN' then 2 else 3 end, id";

    private FindingTable() {}

    static void insert(JdbcSession sql, long id, @Nullable Long entryId, Finding finding) {
        Finding.Evidence evidence = finding.evidence();
        Remedy remedy = finding.remedy();
        sql.insert(
                "insert into finding (id, entry_id, " + COLUMNS
                        + ") values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                entryId,
                finding.check(),
                finding.outcome(),
                finding.code(),
                finding.segment(),
                finding.element(),
                finding.account(),
                finding.rule(),
                finding.message(),
                finding.sent(),
                finding.line(),
                evidence == null ? null : evidence.evaluation(),
                evidence == null ? null : evidence.transaction(),
                remedy == null ? null : remedy.text(),
                remedy == null ? null : remedy.task(),
                remedy == null ? null : remedy.subject());
    }

    /** By entry, for those of these entries that have any. */
    static Map<Long, List<Finding>> ofEntries(JdbcSession sql, List<Long> entryIds) {
        Map<Long, List<Finding>> findings = new HashMap<>();
        for (int from = 0; from < entryIds.size(); from += ENTRIES_AT_ONCE) {
            List<Long> ids = entryIds.subList(from, Math.min(from + ENTRIES_AT_ONCE, entryIds.size()));
            sql.query(
                    "select " + COLUMNS + ", entry_id from finding where entry_id in ("
                            + JdbcSession.placeholders(ids.size()) + ") order by entry_id, id",
                    row -> findings.computeIfAbsent(row.number("entry_id"), id -> new ArrayList<>())
                            .add(read(row)),
                    ids.toArray());
        }
        return findings;
    }

    /** Those with this outcome: of one line, or for line 0 of the transaction and all its lines. */
    public static List<Finding> with(JdbcSession sql, long entryId, Outcome outcome, int line) {
        WhereClause where = new WhereClause()
                .and("entry_id = ?", entryId)
                .and("outcome = ?", outcome)
                .and("line = ?", line == 0 ? null : line);
        return select(sql, where.sql() + " order by id", where.values());
    }

    public static List<Finding> ofTransaction(JdbcSession sql, long entryId) {
        return select(sql, "entry_id = ? order by id", entryId);
    }

    /** For line 0, those that are about no one line. */
    public static List<Finding> ofLine(JdbcSession sql, long entryId, int line) {
        return line == 0
                ? select(sql, "entry_id = ? and line is null order by id", entryId)
                : select(sql, "entry_id = ? and line = ? order by id", entryId, line);
    }

    /** Those with this outcome that are about no one line. */
    public static List<Finding> ofHeading(JdbcSession sql, long entryId, Outcome outcome) {
        return select(sql, "entry_id = ? and line is null and outcome = ? order by id", entryId, outcome);
    }

    static List<Finding> bySeverity(JdbcSession sql, long entryId, int offset, int limit) {
        String page = "select id from finding where entry_id = ? order by " + BY_SEVERITY + " limit ? offset ?";
        return select(sql, "id in (" + page + ") order by " + BY_SEVERITY, entryId, limit, offset);
    }

    static List<Finding> onSegments(JdbcSession sql, long entryId, int first, int last) {
        return select(sql, "entry_id = ? and segment between ? and ? order by " + BY_SEVERITY, entryId, first, last);
    }

    static List<FindingCount> countsOfFile(JdbcSession sql, long seq) {
        String query = "select " + FindingCount.COLUMNS
                + " from finding f where f.id > ? and f.id < ? and f.entry_id is not null" + FindingCount.GROUPED;
        return sql.query(query, FindingCount::read, RowIds.before(seq), RowIds.after(seq)).stream()
                .sorted(FindingCount.ORDER)
                .toList();
    }

    static List<Finding> ofFile(JdbcSession sql, long seq) {
        String condition = "entry_id is null and line is null and id > ? and id < ? order by id";
        return select(sql, condition, RowIds.before(seq), RowIds.after(seq));
    }

    private static List<Finding> select(JdbcSession sql, String condition, Object... values) {
        return sql.query("select " + COLUMNS + " from finding where " + condition, FindingTable::read, values);
    }

    private static Finding read(RowReader row) {
        String evidence = row.textOrNull("evidence");
        String remedy = row.textOrNull("remedy");
        return new Finding(
                row.text("check_name"),
                row.constant("outcome", Outcome.class),
                row.textOrNull("code"),
                row.integerOrNull("segment"),
                row.textOrNull("element"),
                row.textOrNull("account"),
                row.textOrNull("rule_name"),
                row.text("message"),
                row.textOrNull("sent"),
                row.integerOrNull("line"),
                evidence == null ? null : new Finding.Evidence(evidence, row.integer("evidence_at")),
                remedy == null
                        ? null
                        : new Remedy(
                                remedy,
                                row.constant("remedy_task", Remedy.Task.class),
                                row.textOrNull("remedy_subject")));
    }
}

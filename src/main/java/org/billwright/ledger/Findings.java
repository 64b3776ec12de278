package org.billwright.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Remedy;
import org.jspecify.annotations.Nullable;

/** How a finding is laid out in its table. */
final class Findings {
    private static final String COLUMNS =
            "check_name, outcome, code, segment, element, account, rule_name, message, sent, line, evidence, evidence_at, remedy, remedy_task, remedy_subject";

    private static final int ENTRIES_AT_ONCE = 500;

    private static final String GRAVEST =
            "case outcome when 'REJECT' then 0 when 'HOLD' then 1 when 'WARN' then 2 else 3 end, id";

    private Findings() {}

    static void insert(Statements sql, long id, @Nullable Long entryId, Finding finding) {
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
    static Map<Long, List<Finding>> ofEntries(Statements sql, List<Long> entryIds) {
        Map<Long, List<Finding>> findings = new HashMap<>();
        for (int from = 0; from < entryIds.size(); from += ENTRIES_AT_ONCE) {
            List<Long> ids = entryIds.subList(from, Math.min(from + ENTRIES_AT_ONCE, entryIds.size()));
            sql.query(
                    "select " + COLUMNS + ", entry_id from finding where entry_id in (?" + ", ?".repeat(ids.size() - 1)
                            + ") order by entry_id, id",
                    row -> findings.computeIfAbsent(row.getLong("entry_id"), id -> new ArrayList<>())
                            .add(read(row)),
                    ids.toArray());
        }
        return findings;
    }

    /** Those with this outcome: of one line, or for line 0 of the transaction and all its lines. */
    static List<Finding> with(Statements sql, long entryId, Outcome outcome, int line) {
        Conditions conditions = new Conditions()
                .and("entry_id = ?", entryId)
                .and("outcome = ?", outcome)
                .and("line = ?", line == 0 ? null : line);
        return sql.query(
                "select " + COLUMNS + " from finding where " + conditions.sql() + " order by id",
                Findings::read,
                conditions.values());
    }

    /** Those with this outcome that are about no one line. */
    static List<Finding> ofHeading(Statements sql, long entryId, Outcome outcome) {
        return sql.query(
                "select " + COLUMNS + " from finding where entry_id = ? and line is null and outcome = ? order by id",
                Findings::read,
                entryId,
                outcome);
    }

    static List<Finding> gravest(Statements sql, long entryId, int offset, int limit) {
        return sql.query(
                "select " + COLUMNS + " from finding where id in (select id from finding where entry_id = ? order by "
                        + GRAVEST + " limit ? offset ?) order by " + GRAVEST,
                Findings::read,
                entryId,
                limit,
                offset);
    }

    static List<Finding> onSegments(Statements sql, long entryId, int first, int last) {
        return sql.query(
                "select " + COLUMNS + " from finding where entry_id = ? and segment between ? and ? order by "
                        + GRAVEST,
                Findings::read,
                entryId,
                first,
                last);
    }

    static List<FindingCount> countsOfFile(Statements sql, long seq) {
        return sql
                .query(
                        "select " + FindingCount.COLUMNS
                                + " from finding f where f.id > ? and f.id < ? and f.entry_id is not null"
                                + FindingCount.GROUPED,
                        FindingCount::read,
                        Ids.before(seq),
                        Ids.after(seq))
                .stream()
                .sorted(FindingCount.ORDER)
                .toList();
    }

    static List<Finding> ofFile(Statements sql, long seq) {
        return sql.query(
                "select " + COLUMNS
                        + " from finding where entry_id is null and line is null and id > ? and id < ? order by id",
                Findings::read,
                Ids.before(seq),
                Ids.after(seq));
    }

    private static Finding read(ResultSet row) throws SQLException {
        Cells cells = new Cells(row);
        return new Finding(
                cells.requiredText(),
                cells.constant(Outcome.class),
                cells.text(),
                cells.countOrNull(),
                cells.text(),
                cells.text(),
                cells.text(),
                cells.requiredText(),
                cells.text(),
                cells.countOrNull(),
                evidence(cells),
                remedy(cells));
    }

    private static Finding.@Nullable Evidence evidence(Cells cells) throws SQLException {
        String evaluation = cells.text();
        int transaction = cells.count();
        return evaluation == null ? null : new Finding.Evidence(evaluation, transaction);
    }

    private static @Nullable Remedy remedy(Cells cells) throws SQLException {
        String text = cells.text();
        return text == null ? null : new Remedy(text, cells.constant(Remedy.Task.class), cells.text());
    }
}

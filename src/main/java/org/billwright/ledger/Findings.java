package org.billwright.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.jspecify.annotations.Nullable;

/** How a finding is laid out in its table. */
final class Findings {
    private static final String COLUMNS =
            "check_name, outcome, code, segment, element, account, rule_name, message, sent, line, evidence, evidence_at";

    private Findings() {}

    static void insert(Statements sql, long id, @Nullable Long entryId, Finding finding) {
        Finding.Evidence evidence = finding.evidence();
        sql.update(
                "insert into finding (id, entry_id, " + COLUMNS + ") values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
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
                evidence == null ? null : evidence.transaction());
    }

    static List<Finding> ofEntry(Statements sql, long entryId) {
        return sql.query("select " + COLUMNS + " from finding where entry_id = ? order by id", Findings::read, entryId);
    }

    static List<Finding> ofFile(Statements sql, long seq) {
        return sql.query(
                "select " + COLUMNS + " from finding where entry_id is null and id > ? and id < ? order by id",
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
                evidence(cells));
    }

    private static Finding.@Nullable Evidence evidence(Cells cells) throws SQLException {
        String evaluation = cells.text();
        return evaluation == null ? null : new Finding.Evidence(evaluation, cells.count());
    }
}

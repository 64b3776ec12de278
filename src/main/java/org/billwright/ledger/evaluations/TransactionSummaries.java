package org.billwright.ledger.evaluations;

import org.billwright.facts.Standing;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;

/** Reads a transaction without its findings and lines, of which it may have a hundred thousand. */
final class TransactionSummaries {

    /** The standing of entry e now. A partner's reject no longer counts once its own file is voided. */
    static final String STANDING = """
            coalesce((select a.standing from amendment a where a.entry_id = e.id
                and not exists (select 1 from voided_evaluation v where v.seq = a.cause_seq) order by a.id desc limit 1), e.standing)""";

    private TransactionSummaries() {}

    static TransactionSummary read(JdbcSession sql, long id) {
        TransactionResult result = TransactionResults.withGravestFinding(sql, id);
        long findings = sql.number("select count(*) from finding where entry_id = ?", id);
        return sql.query(
                        "select f.id, f.file, (select count(*) from voided_evaluation v where v.seq = f.seq), "
                                + STANDING + " from evaluation f, entry e where f.seq = ? and e.id = ?",
                        row -> {
                            RowReader rowReader = new RowReader(row);
                            return new TransactionSummary(
                                    rowReader.requiredText(),
                                    rowReader.requiredText(),
                                    rowReader.flag(),
                                    result,
                                    findings,
                                    rowReader.constant(Standing.class));
                        },
                        RowIds.evaluationOf(id),
                        id)
                .get(0);
    }
}

package org.billwright.ledger.evaluations;

import java.util.function.Function;
import org.billwright.facts.Standing;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;

/**
 * A transaction as a list shows it.
 *
 * @param result with only the worst of its findings
 * @param findings how many it has in all
 * @param standing what has become of it since, whether or not its file is voided
 */
public record TransactionSummary(
        String evaluation, String file, boolean voided, TransactionResult result, long findings, Standing standing) {
    /** The standing of entry e now. A partner's reject no longer counts once its own file is voided. */
    static final String STANDING = """
            coalesce((select a.standing from amendment a where a.entry_id = e.id
                and not exists (select 1 from voided_evaluation v where v.seq = a.cause_seq) order by a.id desc limit 1), e.standing)""";

    /** Reads neither its lines nor all its findings, of which it may have a hundred thousand. */
    static TransactionSummary read(JdbcSession sql, long id) {
        TransactionResult result = TransactionResults.withWorstFinding(sql, id);
        long findings = sql.number("select count(*) from finding where entry_id = ?", id);
        String query = "select f.id, f.file, (select count(*) from voided_evaluation v where v.seq = f.seq) as voided, "
                + STANDING + " as standing from evaluation f, entry e where f.seq = ? and e.id = ?";
        Function<RowReader, TransactionSummary> mapper = row -> new TransactionSummary(
                row.text("id"),
                row.text("file"),
                row.flag("voided"),
                result,
                findings,
                row.constant("standing", Standing.class));
        return sql.first(query, mapper, RowIds.evaluationOf(id), id).orElseThrow();
    }
}

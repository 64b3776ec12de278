package org.billwright.ledger.evaluations;

import java.util.function.Function;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.RowReader;

/**
 * A transaction as a list shows it.
 *
 * @param result with only the worst of its findings
 * @param findings how many it has in all
 * @param standing what has become of it since, whether or not its file is voided
 * @param decided whether a person has decided that
 */
public record TransactionSummary(
        String evaluation,
        String file,
        boolean voided,
        TransactionResult result,
        long findings,
        Standing standing,
        boolean decided) {
    /** The standing of entry e in the books. */
    static final String STANDING = "coalesce(e.book_standing, e.standing)";

    /** Whether the books and the verdict differ on whether it is posted, and no person has decided. */
    public boolean disputed() {
        boolean rejected = result.verdict() == Verdict.REJECTED;
        return !decided && (rejected ? standing.posted() : standing == Standing.REJECTED);
    }

    /** Reads neither its lines nor all its findings, of which it may have a hundred thousand. */
    static TransactionSummary read(JdbcSession sql, long id) {
        TransactionResult result = TransactionResults.withWorstFinding(sql, id);
        long findings = sql.number("select count(*) from finding where entry_id = ?", id);
        String query = "select f.id, f.file, (select count(*) from voided_evaluation v where v.seq = f.seq) as voided, "
                + STANDING
                + " as standing, (select count(*) from amendment a where a.entry_id = e.id and a.cause_seq is null) as decided from evaluation f, entry e where f.seq = ? and e.id = ?";
        Function<RowReader, TransactionSummary> mapper = row -> new TransactionSummary(
                row.text("id"),
                row.text("file"),
                row.flag("voided"),
                result,
                findings,
                row.constant("standing", Standing.class),
                row.flag("decided"));
        return sql.first(query, mapper, RowIds.evaluationOf(id), id).orElseThrow();
    }
}

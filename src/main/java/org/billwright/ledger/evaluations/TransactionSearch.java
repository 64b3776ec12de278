package org.billwright.ledger.evaluations;

import java.util.List;
import org.billwright.facts.Verdict;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.WhereClause;
import org.jspecify.annotations.Nullable;

/** Finds transactions, in one file or in the whole ledger. */
public final class TransactionSearch {

    /** The ledger's matches are counted no further, since that would read all of them. */
    public static final int MAX_COUNTED = 10_000;

    private final Database database;
    private final @Nullable Long seq;

    private TransactionSearch(Database database, @Nullable Long seq) {
        this.database = database;
        this.seq = seq;
    }

    /** Lists the latest first. */
    public static TransactionSearch of(Ledger ledger) {
        return new TransactionSearch(ledger.database(), null);
    }

    /** Lists what needs attention first, and equals in file order. */
    public static TransactionSearch within(EvaluationRecord file) {
        return new TransactionSearch(file.database(), file.seq());
    }

    public List<TransactionSummary> find(TransactionFilter filter, int offset, int limit) {
        String order = seq == null ? "e.id desc" : rejectsFirst(seq);
        return database.read(sql -> {
            WhereClause where = conditions(sql, filter);
            String query = "select e.id from entry e where e.line = 0 and " + where.sql() + " order by " + order
                    + " limit ? offset ?";
            return sql.select(Long.class, query, where.values(limit, offset)).list().stream()
                    .map(id -> TransactionSummary.read(sql, id))
                    .toList();
        });
    }

    public long count(TransactionFilter filter) {
        return database.read(sql -> {
            WhereClause where = conditions(sql, filter);
            return sql.number(
                    "select count(*) from (select 1 from entry e where e.line = 0 and " + where.sql()
                            + " limit ?) matches",
                    where.values(seq == null ? MAX_COUNTED : Integer.MAX_VALUE));
        });
    }

    private static String rejectsFirst(long seq) {
        String warned = "select entry_id from finding where outcome = 'WARN' and id > " + RowIds.before(seq)
                + " and id < " + RowIds.after(seq);
        return "case e.verdict when 'REJECTED' then 0 when 'PARTIAL' then 1 when 'HELD' then 2 when 'UNCHECKED' then 3"
                + " else case when e.id in (" + warned + ") then 4 else 5 end end, e.id";
    }

    private WhereClause conditions(JdbcSession sql, TransactionFilter filter) {
        TallyTable.SeqRange files = seq == null ? TallyTable.filesWith(sql, filter) : new TallyTable.SeqRange(seq, seq);
        long low = RowIds.before(files.first());
        long high = RowIds.after(files.last());
        WhereClause ofFinding = new WhereClause()
                .and("check_name = ?", filter.check())
                .and("outcome = ?", filter.outcome())
                .and("code = ?", filter.code());
        if (filter.check() != null || filter.outcome() != null || filter.code() != null) {
            ofFinding.and("id > ?", low).and("id < ?", high);
        }
        String byAccount =
                "select id - line from entry where account = ? union select id - line from entry where previous_account = ?";
        // The second term lets a database see that its index of what was not accepted will do.
        String byVerdict =
                filter.verdict() == Verdict.ACCEPTED ? "e.verdict = ?" : "e.verdict = ? and e.verdict <> 'ACCEPTED'";
        return new WhereClause()
                .and("e.id > ?", low)
                .and("e.id < ?", high)
                .andEach(
                        "e.id in (" + byAccount + " union select id from entry where line = 0 and reference = ?)",
                        ColumnValues.key(filter.text()))
                .andEach("e.id in (" + byAccount + ")", ColumnValues.key(filter.account()))
                .and(
                        "e.id in (select id from entry where line = 0 and reference = ?)",
                        ColumnValues.key(filter.reference()))
                .and("e.utility = ?", filter.utility())
                .and("(%s)", TallyTable.ofSupplier(filter.supplier()))
                .and("e.tx_set = ?", filter.set())
                .and(byVerdict, filter.verdict())
                .and("e.received_at >= ?", filter.from())
                .and("e.received_at < ?", filter.before())
                .and("e.test = ?", filter.test())
                .and("e.id in (select entry_id from finding where %s)", ofFinding);
    }
}

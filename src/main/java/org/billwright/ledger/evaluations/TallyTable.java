package org.billwright.ledger.evaluations;

import java.time.Instant;
import org.billwright.facts.Duns;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.db.WhereClause;
import org.jspecify.annotations.Nullable;

/** The table that counts each file's transactions, so that a question about a year need not read a year of entries. */
final class TallyTable {

    /** The markets' days begin on the hour. */
    static final int SECONDS_IN_HOUR = 3600;

    /** Evaluation numbers, with both ends included. */
    record SeqRange(long first, long last) {}

    private TallyTable() {}

    static void count(JdbcSession sql, long seq) {
        sql.update("""
                insert into tally (evaluation_seq, received_hour, test, utility, supplier, tx_set, verdict, standing, transactions)
                select ?, received_at / 3600, test, utility, supplier, tx_set, verdict, standing, count(*) from entry
                where id > ? and id < ? and line = 0
                group by received_at / 3600, test, utility, supplier, tx_set, verdict, standing""", seq, RowIds.before(seq), RowIds.after(seq));
    }

    /** No file outside the span has a transaction that meets the filter. */
    static SeqRange filesWith(JdbcSession sql, TransactionFilter filter) {
        WhereClause where = new WhereClause()
                .and("received_hour >= ?", filter.from() == null ? null : hour(filter.from()))
                .and("received_hour <= ?", filter.before() == null ? null : hour(filter.before()))
                .and("test = ?", filter.test())
                .and("utility = ?", filter.utility())
                .and("(%s)", ofSupplier(filter.supplier()))
                .and("tx_set = ?", filter.set())
                .and("verdict = ?", filter.verdict());
        String query = "select min(evaluation_seq) as low, max(evaluation_seq) as high from tally where " + where.sql();
        return sql.first(query, row -> new SeqRange(row.number("low"), row.number("high")), where.values())
                .orElseThrow();
    }

    /** A supplier is kept under its bare DUNS, unless a table separates its suffixes. */
    static WhereClause ofSupplier(@Nullable String duns) {
        return duns == null
                ? new WhereClause()
                : new WhereClause().andAll("supplier in (?, ?)", Duns.plain(duns), Duns.bare(Duns.plain(duns)));
    }

    static long hour(Instant time) {
        return time.getEpochSecond() / SECONDS_IN_HOUR;
    }
}

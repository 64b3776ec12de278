package org.billwright.ledger.accounts;

import java.util.List;
import java.util.function.Function;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.WhereClause;
import org.jspecify.annotations.Nullable;

/** The corrections that people have made. */
public final class CorrectionLog {
    private static final String FROM =
            " from correction c join evaluation v on v.seq = c.evaluation_seq left join entry e on e.id = c.entry_id + coalesce(c.line, 0) where ";

    private final Ledger ledger;

    public CorrectionLog(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Commits all that the work enters, or nothing if it throws. No file is recorded meanwhile. */
    public <T> T correct(Function<CorrectionRecording, T> work) {
        return ledger.database().write(sql -> work.apply(new CorrectionRecording(sql, ledger.lastSeq(sql))));
    }

    public Correction get(long number) {
        return ledger.database().read(sql -> read(sql, "c.number = ?", number)).stream()
                .findFirst()
                .orElseThrow(
                        () -> BillwrightException.notFound("There is no correction with the number " + number + "."));
    }

    /** One page, the latest first, of one evaluation's corrections, or of all if that is null. */
    public List<Correction> list(@Nullable String evaluation, int offset, int limit) {
        WhereClause where = new WhereClause().and("v.id = ?", evaluation);
        return ledger.database()
                .read(sql -> read(
                        sql, where.sql() + " order by c.number desc limit ? offset ?", where.values(limit, offset)));
    }

    public long count(@Nullable String evaluation) {
        WhereClause where = new WhereClause().and("v.id = ?", evaluation);
        return ledger.database().number("select count(*)" + FROM + where.sql(), where.values());
    }

    /** The ready-to-send interchange that tells the sender of a correction. */
    public byte[] reply(Correction correction) {
        String query = "select reply from correction where number = ? and reply is not null";
        return ledger.database().list(byte[].class, query, correction.number()).stream()
                .findFirst()
                .orElseThrow(() ->
                        BillwrightException.notFound("Correction " + correction.number() + " called for no reply."));
    }

    public static List<Correction> read(JdbcSession sql, String condition, @Nullable Object... values) {
        String columns = """
                c.number, c.action, v.id as evaluation, v.file, e.ordinal as "transaction", c.line, e.tx_set as "set", e.reference,
                e.account, e.amount, c.was, c.code, c.made_at, c.author, c.reason, c.reply_set as reply""";
        return sql.select(Correction.class, "select " + columns + FROM + condition, values)
                .list();
    }
}

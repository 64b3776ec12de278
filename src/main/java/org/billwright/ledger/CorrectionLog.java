package org.billwright.ledger;

import java.util.List;
import java.util.function.Function;
import org.billwright.facts.Refusal;
import org.billwright.facts.Standing;
import org.jspecify.annotations.Nullable;

/** The corrections that people have made. */
public final class CorrectionLog {
    private static final String FROM =
            " from correction c join evaluation v on v.seq = c.evaluation_seq left join entry e on e.id = c.entry_id + coalesce(c.line, 0) where ";

    private final Ledger ledger;

    CorrectionLog(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Commits all that the work enters, or nothing if it throws. No file is recorded meanwhile. */
    public <T> T correct(Function<Correcting, T> work) {
        return ledger.database().write(handle -> {
            try (Statements sql = new Statements(handle)) {
                return work.apply(new Correcting(sql, ledger.lastSeq(sql)));
            }
        });
    }

    public Correction get(long number) {
        return ledger.database().query(sql -> read(sql, "c.number = ?", number)).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("There is no correction with the number " + number + "."));
    }

    /** One page, the latest first, of one evaluation's corrections, or of all if that is null. */
    public List<Correction> list(@Nullable String evaluation, int offset, int limit) {
        Conditions conditions = new Conditions().and("v.id = ?", evaluation);
        return ledger.database()
                .query(sql -> read(
                        sql,
                        conditions.sql() + " order by c.number desc limit ? offset ?",
                        conditions.values(limit, offset)));
    }

    public long count(@Nullable String evaluation) {
        Conditions conditions = new Conditions().and("v.id = ?", evaluation);
        return ledger.database()
                .query(sql -> sql.number("select count(*)" + FROM + conditions.sql(), conditions.values()));
    }

    /** The ready-to-send interchange that tells the sender of a correction. */
    public byte[] reply(Correction correction) {
        return ledger
                .database()
                .query(sql -> sql.query(
                        "select reply from correction where number = ? and reply is not null",
                        row -> row.getBytes(1),
                        correction.number()))
                .stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("Correction " + correction.number() + " called for no reply."));
    }

    static List<Correction> read(Statements sql, String condition, @Nullable Object... values) {
        return sql.query(
                "select c.number, c.action, v.id, v.file, e.ordinal, c.line, e.tx_set, e.reference, e.account, e.amount, c.was, c.code, c.made_at, c.author, c.reason, c.reply_set"
                        + FROM + condition,
                row -> {
                    Cells cells = new Cells(row);
                    return new Correction(
                            cells.number(),
                            cells.constant(Correction.Action.class),
                            cells.requiredText(),
                            cells.requiredText(),
                            cells.countOrNull(),
                            cells.countOrNull(),
                            cells.text(),
                            cells.text(),
                            cells.text(),
                            cells.money(),
                            cells.constantOrNull(Standing.class),
                            cells.text(),
                            cells.instant(),
                            cells.requiredText(),
                            cells.requiredText(),
                            cells.text());
                },
                values);
    }
}

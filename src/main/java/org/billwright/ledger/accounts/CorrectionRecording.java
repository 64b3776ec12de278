package org.billwright.ledger.accounts;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.billwright.facts.Entry;
import org.billwright.facts.Standing;
import org.billwright.ledger.books.BookWriter;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.evaluations.CountedControlNumbers;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.history.GroupRecord;
import org.billwright.x12.ControlNumbers;
import org.jspecify.annotations.Nullable;

/** One correction on its way into the ledger. Nothing is changed in place: each decision is a row of its own. */
public final class CorrectionRecording {
    /**
     * What a person has decided of a transaction or line.
     *
     * @param changes the new standing of each entry that it touches
     * @param resend whether the sender of what is rejected is to send it again
     */
    public record StandingChange(
            Correction.Action action,
            Entry entry,
            Map<Entry, Standing> changes,
            @Nullable String code,
            boolean resend) {}

    /** The interchange that tells the sender. Its group is null if a 997 could not be matched to it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record CorrectionReply(
            String set, byte[] interchange, @Nullable GroupRecord group) {}

    private final JdbcSession sql;
    private final long afterSeq;
    private final LedgerSnapshot snapshot;
    private final BookWriter books;

    CorrectionRecording(JdbcSession sql, long afterSeq) {
        this.sql = sql;
        this.afterSeq = afterSeq;
        this.snapshot = new LedgerSnapshot(sql, Instant.MAX);
        this.books = BookWriter.outsideFile(sql, afterSeq);
    }

    /** The books with this correction, once it is entered. */
    public BookWriter books() {
        return books;
    }

    /** The ledger as it is before this correction. */
    public LedgerSnapshot snapshot() {
        return snapshot;
    }

    public long nextNumber() {
        return sql.number("select max(number) from correction") + 1;
    }

    public ControlNumbers controlNumbers(Instant now) {
        return CountedControlNumbers.forReplies(sql, now);
    }

    public boolean voided(EvaluationRecord file) {
        return !snapshot.history().top().holds(RowIds.before(file.seq()));
    }

    /** Empty for a transaction that could not be read as a business document. */
    public Optional<Entry> transaction(EvaluationRecord file, int ordinal) {
        String condition = "id > ? and id < ? and line = 0 and ordinal = ?";
        return snapshot
                .history()
                .entries(condition, RowIds.before(file.seq()), RowIds.after(file.seq()), ordinal)
                .stream()
                .findFirst();
    }

    public VoidImpact impactOfVoiding(EvaluationRecord file) {
        return new VoidImpact(sql, snapshot.history(), file.seq());
    }

    public Correction enter(StandingChange change, @Nullable CorrectionReply reply, Attribution by, Instant at) {
        Entry entry = change.entry;
        long seq = RowIds.evaluationOf(entry.id());
        long number = nextNumber();
        change.changes.forEach((each, standing) -> books.decide(each, standing, by, at));
        sql.update(
                """
                insert into correction (number, action, evaluation_seq, entry_id, line, was, code, resend, made_at, author, reason)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                number,
                change.action,
                seq,
                entry.transactionId(),
                entry.item().whole() ? null : entry.item().line(),
                entry.standing(),
                change.code,
                change.resend,
                at,
                by.author(),
                by.reason());
        if (reply != null) {
            sql.update(
                    "update correction set reply_set = ?, reply = ? where number = ?",
                    reply.set,
                    reply.interchange,
                    number);
            if (reply.group != null) {
                long last = sql.number(
                        "select max(id) from functional_group where id > ? and id < ?",
                        RowIds.before(seq),
                        RowIds.after(seq));
                reply.group.insert(sql, Math.max(last, RowIds.before(seq)) + 1, null, null);
            }
        }
        return read(number);
    }

    /**
     * Voids every run of the file, and returns the correction of the one that was named.
     *
     * @param stillReversed those whose postings the file reversed, and which must not be posted again
     */
    public Correction enter(VoidImpact impact, List<Entry> stillReversed, Attribution by, Instant at) {
        stillReversed.forEach(entry -> books.decide(entry, Standing.REVERSED, by, at));
        impact.amended().forEach(books::touch);
        long first = nextNumber();
        long number = first;
        for (long seq : impact.runs()) {
            sql.update(
                    "insert into voided_evaluation (seq, after_seq, made_at, author, reason) values (?, ?, ?, ?, ?)",
                    seq,
                    afterSeq,
                    at,
                    by.author(),
                    by.reason());
            sql.update(
                    "insert into correction (number, action, evaluation_seq, resend, made_at, author, reason) values (?, ?, ?, 1, ?, ?, ?)",
                    number++,
                    Correction.Action.VOID,
                    seq,
                    at,
                    by.author(),
                    by.reason());
        }
        books.history().top().refreshVoided();
        return read(first);
    }

    private Correction read(long number) {
        return CorrectionLog.read(sql, "c.number = ?", number).get(0);
    }
}

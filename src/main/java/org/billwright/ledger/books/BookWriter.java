package org.billwright.ledger.books;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Entry;
import org.billwright.facts.Standing;
import org.billwright.facts.StandingBasis;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.HistoryLayer;
import org.billwright.ledger.history.Revision;
import org.billwright.ledger.history.UnresolvedRejects;
import org.billwright.rules.facts.Effect;
import org.jspecify.annotations.Nullable;

/** Writes how entries stand in the books, within one commit, and notes which of them have changed. */
public final class BookWriter {

    /** An entry as it stands now, which transactions sent from that moment on have seen otherwise. */
    public record Change(Entry entry, Instant since) {}

    private final History history;
    private final JdbcSession sql;
    private final long afterSeq;
    /** As each was before it was first written to. */
    private final Map<Long, Entry> touched = new LinkedHashMap<>();

    private long lastAmendment;

    private BookWriter(History history, long afterSeq, long lastAmendment) {
        this.history = history;
        this.sql = history.top().sql();
        this.afterSeq = afterSeq;
        this.lastAmendment = lastAmendment;
    }

    public static BookWriter forFile(History history, long seq) {
        return new BookWriter(history, seq, RowIds.before(seq));
    }

    /** For work that has the whole ledger to itself. */
    public static BookWriter outsideFile(JdbcSession sql, long lastSeq) {
        return new BookWriter(
                new History(List.of(new HistoryLayer(sql, Long.MAX_VALUE))),
                lastSeq,
                sql.number("select max(id) from amendment"));
    }

    public History history() {
        return history;
    }

    /**
     * Enters a partner's reject of a line, or of a transaction with all its lines. What was not posted is marked too, so
     * that judging its file again does not post it.
     *
     * @param reason null if the rules gave none
     */
    public void reverse(Entry entry, AnswerRef by, @Nullable String reason) {
        history.withLines(entry).stream()
                .filter(each -> each.standing() != Standing.REPEATED)
                .forEach(each -> answer(each, Standing.REVERSED, by, reason));
    }

    /** Enters that the receiver has confirmed or paid a transaction that was not posted. */
    public void admit(Entry entry, AnswerRef by) {
        answer(entry, Standing.ACCEPTED, by, null);
    }

    public void acknowledge(long groupId, AnswerRef by) {
        sql.insert(
                "insert into acknowledgment (group_id, evaluation_seq, made_at, answer_id) values (?, ?, ?, ?)",
                groupId,
                by.evaluationSeq(),
                by.at(),
                by.id());
    }

    public void leaveUnresolved(AnswerRef by, UnresolvedRejects.Answer answer, Effect.LeaveUnresolved reject) {
        long first = RowIds.before(by.evaluationSeq());
        long last = sql.number(
                "select max(id) from unresolved_reject where id > ? and id < ?",
                first,
                RowIds.after(by.evaluationSeq()));
        UnresolvedRejects.insert(sql, Math.max(first, last) + 1, by.id(), answer, reject);
    }

    /** Takes back all that an answer has done, so that it can be judged again. */
    public void withdraw(AnswerRef answer) {
        String own = " where answer_id = ? and withdrawn_seq is null";
        List<Entry> amended = history.entries("id in (select entry_id from amendment" + own + ")", answer.id());
        amended.forEach(this::touch);
        for (String table : List.of("amendment", "acknowledgment", "unresolved_reject")) {
            sql.update("update " + table + " set withdrawn_seq = ?" + own, afterSeq, answer.id());
        }
    }

    public void decide(Entry entry, Standing standing, Attribution by, Instant at) {
        touch(entry);
        sql.insert(
                "insert into amendment (id, entry_id, standing, after_seq, made_at, author, reason) values (?, ?, ?, ?, ?, ?, ?)",
                ++lastAmendment,
                entry.id(),
                standing,
                afterSeq,
                at,
                by.author(),
                by.reason());
    }

    public void revise(Entry entry, Revision revision) {
        touch(entry);
        revision.insert(sql, entry.id(), afterSeq);
    }

    /** Leaves the rejects of a file as they were given, since the file is being judged again. */
    public void closeRejects(long seq) {
        String rejected = "id > ? and id < ? and standing = 'REJECTED'";
        history.entries(rejected + " and book_standing is not null", RowIds.before(seq), RowIds.after(seq))
                .forEach(this::touch);
        sql.update("update entry set final_verdict = 1 where " + rejected, RowIds.before(seq), RowIds.after(seq));
    }

    /** Notes an entry, as it stands now, before something happens that may change that. */
    public void touch(Entry entry) {
        if (!touched.containsKey(entry.id())) {
            touched.put(entry.id(), history.entry(entry.id()).orElse(entry));
            store(entry);
        }
        history.invalidate(entry.item());
    }

    /** Stores the standing of each entry that was written to since the last call, and returns those that have changed. */
    public List<Change> takeChanges() {
        List<Change> changes = new ArrayList<>();
        for (Entry before : touched.values()) {
            history.entry(before.id()).ifPresent(now -> {
                store(now);
                history.invalidate(now.item());
                if (!now.equals(before)) {
                    changes.add(new Change(now, firstDifference(before, now)));
                }
            });
        }
        touched.clear();
        return changes;
    }

    /** An answer counts from its own time. Whatever else changes an entry does so from the start. */
    private static Instant firstDifference(Entry before, Entry now) {
        boolean wasAnswered = before.basis().authority() == StandingBasis.Authority.ANSWER;
        boolean answered = now.basis().authority() == StandingBasis.Authority.ANSWER;
        return answered && !wasAnswered ? now.basis().since() : now.receivedAt();
    }

    private void answer(Entry entry, Standing standing, AnswerRef by, @Nullable String reason) {
        touch(entry);
        sql.insert("""
                insert into amendment (id, entry_id, standing, after_seq, cause_seq, made_at, partner_reason, answer_id)
                values (?, ?, ?, ?, ?, ?, ?, ?)""", ++lastAmendment, entry.id(), standing, afterSeq, by.evaluationSeq(), by.at(), reason, by.id());
        history.answered(entry, standing, by.evaluationSeq(), by.at());
    }

    private void store(Entry entry) {
        sql.update("update entry set book_standing = ? where id = ?", entry.standing(), entry.id());
    }
}

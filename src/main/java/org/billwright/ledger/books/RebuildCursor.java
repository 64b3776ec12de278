package org.billwright.ledger.books;

import java.util.List;
import java.util.Optional;
import org.billwright.ledger.db.JdbcSession;
import org.jspecify.annotations.Nullable;

/** How far a rebuild of the books has got. It is stored with each part of the work, so that one which is cut off goes on. */
public record RebuildCursor(Step step, long lastEntry) {

    public enum Step {
        /** Each transaction is read again, for what matching needs of it. */
        READING,
        /** Each is judged in the order of sending. */
        JUDGING
    }

    public static final RebuildCursor START = new RebuildCursor(Step.READING, 0);

    private static final String TRANSACTIONS =
            " from entry where line = 0 and kind is not null and utility is not null and ";

    /** Empty unless a rebuild is under way. */
    public static Optional<RebuildCursor> in(JdbcSession sql) {
        return sql.select(RebuildCursor.class, "select step, last_entry from book_rebuild")
                .findOne();
    }

    /** Null ends the rebuild. */
    public static void store(JdbcSession sql, @Nullable RebuildCursor cursor) {
        sql.update("delete from book_rebuild");
        if (cursor != null) {
            sql.update("insert into book_rebuild (step, last_entry) values (?, ?)", cursor.step, cursor.lastEntry);
        }
    }

    public static long transactions(JdbcSession sql) {
        return START.transactionsLeft(sql);
    }

    /** In this step. */
    public long transactionsLeft(JdbcSession sql) {
        return sql.number("select count(*)" + TRANSACTIONS + "id > ?", lastEntry);
    }

    /** The ids of the next transactions. */
    public List<Long> next(JdbcSession sql, int limit) {
        return sql.select(Long.class, "select id" + TRANSACTIONS + "id > ? order by id limit ?", lastEntry, limit)
                .list();
    }
}

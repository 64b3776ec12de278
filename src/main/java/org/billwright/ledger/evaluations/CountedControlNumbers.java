package org.billwright.ledger.evaluations;

import java.time.Instant;
import java.util.List;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.ledger.admin.ControlNumberRange;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.InterchangeAddress;

/**
 * Counts up through a range for each pair of partners, and wraps at its end. A number is taken in the commit that keeps
 * the reply which bears it.
 */
public final class CountedControlNumbers implements ControlNumbers {

    /** A restored ledger skips no more than this share of a range: a whole lap would land on the same numbers. */
    private static final int SKIPS_IN_RANGE = 10;

    private final JdbcSession sql;
    private final ControlNumberRange range;

    private CountedControlNumbers(JdbcSession sql, ControlNumberRange range) {
        this.sql = sql;
        this.range = range;
    }

    /** In the company's range for replies, passing over the numbers that are in use. */
    public static ControlNumbers forReplies(JdbcSession sql, Instant now) {
        ControlNumberRange range = CompanyLog.latest(sql)
                .map(change -> change.company().replyNumbers())
                .orElse(ControlNumberRange.ALL);
        return new UsedControlNumbers(List.of(sql)).unused(new CountedControlNumbers(sql, range), range, now);
    }

    @Override
    public long next(InterchangeAddress from, InterchangeAddress to) {
        long maxSkip = range.size() / SKIPS_IN_RANGE;
        long count = sql.number("""
                insert into control_number (sender, receiver, last) values (?, ?, 1)
                on conflict (sender, receiver) do update set last = control_number.last + 1
                returning last + (
                    select coalesce(sum(case when skipped > ? then ? else skipped end), 0) from control_number_skip)""", ColumnValues.key(from.id()), ColumnValues.key(to.id()), maxSkip, maxSkip);
        return range.first() + (count - 1) % range.size();
    }
}

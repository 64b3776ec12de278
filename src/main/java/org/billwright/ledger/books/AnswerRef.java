package org.billwright.ledger.books;

import java.time.Instant;
import org.billwright.ledger.db.RowIds;

/**
 * The answer, or the payment, that acts on another transaction.
 *
 * @param id an entry's, or that of a TA1 with a minus sign
 */
public record AnswerRef(long id, Instant at) {

    public static AnswerRef ofTa1(long id, Instant at) {
        return new AnswerRef(-id, at);
    }

    long evaluationSeq() {
        return RowIds.evaluationOf(Math.abs(id));
    }
}

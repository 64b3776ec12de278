package org.billwright.replies;

import java.util.List;
import org.billwright.facts.Line;
import org.billwright.facts.Transaction;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.rules.facts.Ruling;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/**
 * One transaction, and all that was decided about it.
 *
 * @param transaction null if it cannot be read as a business document
 * @param utility null if that is not known
 * @param confirmed whether the sender is to get a positive notification
 */
public record EvaluatedTransaction(
        TransactionSet set,
        @Nullable Transaction transaction,
        @Nullable UtilityProfile utility,
        TransactionResult result,
        List<ReplyReason> replyReasons,
        boolean confirmed) {
    /** A ruling that the sender is to be told of. The line is null for the transaction as a whole. */
    public record ReplyReason(@Nullable Line line, Ruling ruling) {}
}

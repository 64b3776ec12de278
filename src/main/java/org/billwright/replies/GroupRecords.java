package org.billwright.replies;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.billwright.facts.Duns;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.history.GroupRecord;
import org.billwright.x12.Delimiters;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.InterchangeAddress;
import org.jspecify.annotations.Nullable;

/** Functional groups as the ledger keeps them. */
public final class GroupRecords {
    private GroupRecords() {}

    /** Null while the group's utility is not known. */
    public static @Nullable GroupRecord received(FunctionalGroup group, EvaluatedTransaction evaluated) {
        TransactionResult result = evaluated.result();
        Transaction transaction = evaluated.transaction();
        if (result.utility() == null || transaction == null) {
            return null;
        }
        return new GroupRecord(
                new LedgerPartition(result.utility(), result.receipt().test()),
                result.supplier(),
                transaction.item().sender(),
                group.sender(),
                group.receiver(),
                group.functionalId(),
                group.control(),
                result.receipt().at());
    }

    public static GroupRecord reply(GroupRecord answered, String functionalId, String control, Instant at) {
        Role sender = answered.sender() == null ? null : answered.sender().other();
        return new GroupRecord(
                answered.partition(),
                answered.supplier(),
                sender,
                /* gsSender= */ answered.gsReceiver(),
                /* gsReceiver= */ answered.gsSender(),
                functionalId,
                control,
                at);
    }

    /** Its group or, for a pasted transaction, the one that it would have had between its own parties. */
    static FunctionalGroup around(EvaluatedTransaction evaluated) {
        if (evaluated.set().group() != null) {
            return evaluated.set().group();
        }
        Transaction transaction = Objects.requireNonNull(evaluated.transaction());
        Role sender = Objects.requireNonNullElse(transaction.item().sender(), Role.SUPPLIER);
        InterchangeAddress from = address(ReplySegments.duns(evaluated, transaction, sender));
        InterchangeAddress to = address(ReplySegments.duns(evaluated, transaction, sender.other()));
        Interchange interchange =
                new Interchange(0, from, to, null, "00401", "0", false, false, Delimiters.STANDARD, "", List.of());
        return new FunctionalGroup(0, interchange, "", from.id(), to.id(), "0", "004010", List.of());
    }

    /** ISA05: 01 is a DUNS, 14 a DUNS+4, and ZZ anything else. */
    private static InterchangeAddress address(String id) {
        return new InterchangeAddress(
                id.matches("\\d{9}") ? "01" : Duns.bare(id).equals(id) ? "ZZ" : "14", id);
    }
}

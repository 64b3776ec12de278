package org.billwright.replies;

import java.util.List;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Duns;
import org.billwright.facts.Item;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** The DUNS numbers whose files are answered. With none, a file is answered for whoever receives it. */
public record OwnParty(List<String> duns) {
    public boolean named() {
        return !duns.isEmpty();
    }

    /** By the envelope where that names the party; otherwise, as behind a service bureau, by the transaction. */
    public boolean answers(TransactionSet set, @Nullable Transaction transaction) {
        FunctionalGroup group = set.group();
        if (!named()) {
            return true;
        }
        if (group != null && isReceiver(group) != isSender(group)) {
            return isReceiver(group);
        }

        Role sender = transaction == null ? null : transaction.item().sender();
        return transaction != null && sender != null && is(transaction.parties().of(sender.other()));
    }

    boolean answers(Interchange interchange) {
        return !named() || is(interchange.receiver().id());
    }

    /** Whether the envelopes show that this is our own outgoing group, and cannot be a partner's. */
    public boolean sends(FunctionalGroup group) {
        return isSender(group) && !isReceiver(group);
    }

    private boolean isSender(FunctionalGroup group) {
        return is(group.sender()) || is(group.interchange().sender().id());
    }

    private boolean isReceiver(FunctionalGroup group) {
        return is(group.receiver()) || is(group.interchange().receiver().id());
    }

    public boolean is(@Nullable String id) {
        return duns.stream().anyMatch(own -> Duns.sameCompany(own, id));
    }

    /** Whether what we reply to this transaction is its receiver's answer. Nobody replies to an answer or a response. */
    public boolean repliesAsReceiver(TransactionSet set, Transaction transaction) {
        Item item = transaction.item();
        return named()
                && answers(set, transaction)
                && !item.kind().answers()
                && (!(transaction instanceof AccountAction) || item.purpose() == Purpose.REQUEST);
    }
}

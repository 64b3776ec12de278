package org.billwright.replies;

import java.util.List;
import org.billwright.facts.Duns;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.jspecify.annotations.Nullable;

/** The DUNS numbers whose files are answered. With none, a file is answered for whoever receives it. */
public record OwnParty(List<String> duns) {
    public boolean named() {
        return !duns.isEmpty();
    }

    /** By the envelope where that names the party; otherwise, as behind a service bureau, by the transaction. */
    boolean answers(EvaluatedTransaction evaluated) {
        FunctionalGroup group = evaluated.set().group();
        if (!named()) {
            return true;
        }
        if (group != null && isReceiver(group) != isSender(group)) {
            return isReceiver(group);
        }
        Transaction transaction = evaluated.transaction();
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
}

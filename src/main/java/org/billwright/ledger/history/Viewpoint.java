package org.billwright.ledger.history;

import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.SendingKey;
import org.billwright.facts.StandingBasis;

/** A transaction, as the point from which its account is seen in the order of sending. */
public record Viewpoint(long transactionId, Item item, SendingKey key) {

    public static Viewpoint of(Entry entry) {
        return new Viewpoint(entry.transactionId(), entry.item(), entry.sendingKey());
    }

    /**
     * Whether the other had been sent by then. Within one minute, what is cited came first. An answer sees all that it could be
     * about, since the two parties' clocks may differ.
     */
    public boolean sees(Viewpoint other) {
        if (other.transactionId == transactionId) {
            return false;
        }
        if (item.kind().answers() && !other.item.kind().answers()) {
            return true;
        }
        if (key.at().equals(other.key.at()) && follows(other) != other.follows(this)) {
            return follows(other);
        }
        int order = other.key.compareTo(key);
        return order < 0 || (order == 0 && other.transactionId < transactionId);
    }

    /** Whether judging this after the other, which is in the ledger already, is not the order of sending. */
    public boolean isOutOfOrderWith(Entry recorded) {
        Viewpoint other = of(recorded);
        return !sees(other)
                || (other.sees(this)
                        && (!other.item.kind().answers() || item.kind().answers() || other.item.cites(item)))
                || (recorded.basis().authority() == StandingBasis.Authority.ANSWER
                        && recorded.basis().since().isAfter(key.at()));
    }

    /** It cites the other, or cancels the usage that the other bills. */
    private boolean follows(Viewpoint other) {
        return item.cites(other.item)
                || (item.kind().billable()
                        && item.refersTo() != null
                        && other.item.purpose().bills()
                        && item.refersTo().equals(other.item.usageReference()));
    }
}

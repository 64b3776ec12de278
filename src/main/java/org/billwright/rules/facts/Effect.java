package org.billwright.rules.facts;

import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.Commodity;
import org.billwright.facts.Entry;
import org.billwright.facts.SentGroup;
import org.billwright.facts.SentTransaction;
import org.billwright.facts.ServiceChange;
import org.billwright.facts.Terms;
import org.jspecify.annotations.Nullable;

/** What a transaction does, if it is posted. */
public sealed interface Effect {
    static Effect service(
            ServiceChange.Action action, @Nullable LocalDate from, @Nullable Commodity commodity, Terms terms) {
        return new ChangeService(new ServiceChange(action, from, commodity, terms));
    }

    record ChangeService(ServiceChange change) implements Effect {}

    /** The partner has rejected this transaction or line. */
    record Reverse(Entry entry, @Nullable String reason) implements Effect {
        public Reverse(Entry entry) {
            this(entry, null);
        }
    }

    /** The receiver has confirmed or paid this transaction, which was not posted. */
    record Admit(Entry entry) implements Effect {}

    /** The partner has rejected these transactions. */
    record ReverseAll(List<SentTransaction> transactions, String reason) implements Effect {}

    /** This is the resend of an entry that the partner rejected. That is taken back, and this is then judged afresh. */
    record Supersede(Entry entry) implements Effect {}

    /**
     * The partner has rejected something, and it cannot be told what.
     *
     * @param suspects the transactions that it may be; empty if the ledger has none
     * @param count how many of them it is
     */
    record LeaveUnresolved(String message, List<SentTransaction> suspects, int count) implements Effect {}

    record Acknowledge(SentGroup group) implements Effect {}

    /** The partner's 997 has rejected these transactions of the group, or all of them if none is listed. */
    record ReverseGroup(SentGroup group, List<String> controls) implements Effect {}

    /** The invoice is to be answered with a positive notification. */
    record Confirm() implements Effect {}

    /** It does nothing, having been posted before. */
    record AlreadyPosted() implements Effect {}
}

package org.billwright.certification.grading.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Advice;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.jspecify.annotations.Nullable;

/**
 * The part of a transaction that is tried for a frame. Null is not stated.
 *
 * @param anotherNumber whether its account number is not that of the scenario's account
 * @param knownAccount whether the files show an enrollment or usage under its account number
 * @param refersToKnown whether what it cancels or answers is among the files
 * @param usageKnown whether the usage that it cites is among the files
 */
public record Exhibit(
        TransactionPart part, boolean anotherNumber, boolean knownAccount, boolean refersToKnown, boolean usageKnown) {
    public ExchangedTransaction message() {
        return part.exchanged();
    }

    public int position() {
        return message().position();
    }

    public String set() {
        return message().set().set();
    }

    public String control() {
        return message().set().control();
    }

    public @Nullable Role sender() {
        return message().sender();
    }

    public LocalDateTime sentAt() {
        return message().sentAt();
    }

    public @Nullable String reference() {
        return message().reference();
    }

    public List<String> references() {
        return part.references();
    }

    public List<String> codes() {
        return part.codes();
    }

    public @Nullable String account() {
        return part.account();
    }

    public Purpose purpose() {
        return Objects.requireNonNullElse(of(Item::purpose), Purpose.OTHER);
    }

    public @Nullable String refersTo() {
        return of(Item::refersTo);
    }

    public @Nullable String usageReference() {
        return of(Item::usageReference);
    }

    public @Nullable Period period() {
        return of(Item::period);
    }

    public @Nullable Commodity commodity() {
        return of(Item::commodity);
    }

    public @Nullable BillOption billOption() {
        return of(Item::billOption);
    }

    public @Nullable BigDecimal amount() {
        return of(Item::amount);
    }

    /** LIN01 of an 814. For a line of an 820 or 568, what it says. */
    public @Nullable String lineKey() {
        return of(Item::contentKey);
    }

    /** Whether it is an 824 for one account of a transaction (OTI01 TP). */
    public boolean rejectsOneLine() {
        return !part.lines().isEmpty() && part.lines().get(0) instanceof Advice.Answer answer && answer.oneAccount();
    }

    /** When a change takes effect. */
    public @Nullable LocalDate effective() {
        return !part.lines().isEmpty()
                        && part.lines().get(0) instanceof AccountAction.Request change
                        && change.item().kind().request() == Kind.CHANGE_REQUEST
                ? change.date()
                : null;
    }

    /** Whether it is usage that gives this very quantity. */
    public boolean states(String uom, BigDecimal quantity) {
        Item item = part.item();
        return item != null && item.states(uom, quantity);
    }

    /** The different REF*RB codes. */
    public long rateCodes() {
        return part.segments().stream()
                .filter(segment ->
                        segment.id().equals("REF") && segment.qualifier().equals("RB"))
                .map(segment -> segment.get(2))
                .distinct()
                .count();
    }

    private <T> @Nullable T of(Function<Item, @Nullable T> value) {
        Item item = part.item();
        return item == null ? null : value.apply(item);
    }

    /** Whether it is usage that says when its invoice is due. */
    public boolean statesDeadline() {
        Item item = part.item();
        return item != null && item.dueBy() != null;
    }
}

package org.billwright.certification.grading.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Advice;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.DeliveryRequirement;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.facts.Purpose;
import org.billwright.facts.Reading;
import org.billwright.facts.Role;
import org.billwright.facts.StatedPeriod;
import org.billwright.facts.Transaction;
import org.billwright.facts.Usage;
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
    private static final Set<String> NO_METER = Set.of("", "ALL", Item.UNMETERED);

    /** In days. It bounds the work on a period whose dates are centuries apart. */
    private static final int LONGEST_PERIOD = 1000;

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

    public @Nullable String supplierAccount() {
        return part.supplierAccount();
    }

    /** The DUNS that it gives as the utility's. A 997 gives none, and an 850 need not. */
    public @Nullable String utility() {
        Transaction transaction = message().transaction();
        boolean envelopeOnly = transaction instanceof Acknowledgment
                || (transaction instanceof DeliveryRequirement
                        && message().set().body().first("N1", "8S") == null);
        return transaction == null || envelopeOnly
                ? null
                : transaction.parties().utility();
    }

    public @Nullable Item item() {
        return part.item();
    }

    public @Nullable LocalDate date() {
        return message().date();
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

    /** What the account's lines of an 820 or 568 come to, before any discount. */
    public BigDecimal sumOfLines() {
        return part.lines().stream()
                .flatMap(line -> Stream.ofNullable(line.item().gross()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The different meter numbers: REF*MG, or in an 814 those of its NM1 loops. */
    public List<String> meters() {
        return part.segments().stream()
                .map(segment -> switch (segment.id()) {
                    case "REF" -> segment.qualifier().equals("MG") ? segment.get(2) : "";
                    case "NM1" -> segment.get(8).equals("32") ? segment.get(9) : "";
                    default -> "";
                })
                .filter(meter -> !NO_METER.contains(meter))
                .distinct()
                .toList();
    }

    /** Empty unless it is usage. */
    public List<Reading> readings() {
        return message().transaction() instanceof Usage usage ? usage.readings() : List.of();
    }

    /** How many different days its periods cover, if it is usage. */
    public long daysCovered() {
        return message().transaction() instanceof Usage usage
                ? usage.periods().stream()
                        .map(StatedPeriod::period)
                        .filter(period -> period.days() >= 0)
                        .flatMap(period -> period.start()
                                .datesUntil(period.end().plusDays(1))
                                .limit(LONGEST_PERIOD))
                        .distinct()
                        .count()
                : 0;
    }

    /** The words with which an 824 explains its reason. */
    public String explanation() {
        return part.segments().stream()
                .filter(segment -> segment.id().equals("NTE"))
                .map(segment -> segment.get(2))
                .collect(Collectors.joining(" "))
                .strip();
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

    /** How many different REF*RB codes it has. */
    public long rateCodes() {
        return part.rateCodes().size();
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

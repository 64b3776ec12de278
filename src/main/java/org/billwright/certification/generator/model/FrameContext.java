package org.billwright.certification.generator.model;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.certification.generator.sets.TransactionBody;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.RehearsalLayout;

/** One transaction to be written: a frame, for an account on a day. */
public record FrameContext(ScenarioContext scenario, Frame frame, GeneratedAccount account, LocalDate today) {
    public static final String BILL_CYCLE = "07";

    public GeneratedCustomer customer() {
        return account.customer();
    }

    public RehearsalLayout layout() {
        return scenario.layout();
    }

    public ScenarioCalendar calendar() {
        return scenario.calendar();
    }

    public Action action() {
        return frame.row().action();
    }

    /** Whether the frame asks for any of these. */
    public boolean asks(Condition... conditions) {
        return Arrays.stream(conditions).anyMatch(frame::asks);
    }

    /** The neighbor's transactions are always right. */
    public boolean hasFault(PlannedFault fault) {
        return account.equals(scenario.own()) && PlannedFault.of(frame) == fault;
    }

    public FrameContext forNeighbor() {
        return new FrameContext(scenario, frame, scenario.neighbor(), today);
    }

    public BillOption billOption() {
        return Objects.requireNonNullElse(frame.row().billOption(), scenario.billOption());
    }

    /** As this transaction states it. */
    public String accountNumber() {
        return hasFault(PlannedFault.ACCOUNT_UNKNOWN) || hasFault(PlannedFault.ENROLLMENT_ACCOUNT)
                ? scenario.numbering().account(ScenarioNumbering.Holder.NOBODY)
                : customer().account();
    }

    /** The utility knows the supplier's own number for the account only once the supplier has sent it. */
    public boolean knowsSupplierAccount() {
        return Stream.concat(scenario.sequence().before(frame).stream(), Stream.of(frame))
                .anyMatch(sent ->
                        sent.row().sender() == Role.SUPPLIER && sent.row().kind() != Kind.ACKNOWLEDGMENT);
    }

    /** Whether the scenario shows the account from its start, so that nothing was billed before it. */
    public boolean newAccount() {
        return scenario.sequence().has(Kind.ENROLLMENT_RESPONSE);
    }

    public String newId(String letters) {
        return scenario.numbering().nextId(letters, today);
    }

    /** The span of the frame's periods; the first period where it names none. */
    public Period period() {
        List<Integer> numbers = frame.row().periods().isEmpty()
                ? List.of(1)
                : frame.row().periods().stream().sorted().toList();
        return new Period(
                calendar().period(numbers.get(0)).start(),
                calendar().period(numbers.get(numbers.size() - 1)).end());
    }

    public List<MeterReading> readings(Period period, boolean estimated) {
        return customer().meters().stream()
                .map(meter ->
                        MeterReading.of(customer(), meter, period, calendar().serviceStart(), estimated))
                .toList();
    }

    /** Those of the frame's targets that were written. */
    public List<GeneratedTransaction> targets() {
        return frame.row().target().stream()
                .flatMap(id -> account.transactionOf(id).stream())
                .toList();
    }

    /** The transaction that this one takes back or repeats, which is of its own set. */
    public GeneratedTransaction original() {
        Kind kind = frame.row().kind();
        return targets().stream()
                .filter(target -> kind != null && target.kind().set().equals(kind.set()))
                .findFirst()
                .orElseThrow(() ->
                        FrameSequence.unwritable(frame, "no earlier frame is written for it to " + action().label()));
    }

    public Optional<GeneratedTransaction> basis() {
        return account.transactionOf(frame.row().basedOn());
    }

    public GeneratedTransaction transaction(
            Kind kind, String id, TransactionBody body, GeneratedTransaction.FollowUpData content) {
        return new GeneratedTransaction(kind, id, accountNumber(), body, content);
    }
}

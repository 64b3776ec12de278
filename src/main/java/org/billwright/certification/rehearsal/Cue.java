package org.billwright.certification.rehearsal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.Layout;

/** One transaction to be written: a frame, played for an account on a day. */
record Cue(Stage stage, Frame frame, Account account, LocalDate today) {
    static final String BILL_CYCLE = "07";

    Customer customer() {
        return account.customer();
    }

    Layout layout() {
        return stage.layout();
    }

    Timetable timetable() {
        return stage.timetable();
    }

    Action action() {
        return frame.row().action();
    }

    /** Whether the frame asks for any of these. */
    boolean asks(Condition... conditions) {
        return Arrays.stream(conditions).anyMatch(frame::asks);
    }

    /** The neighbor's transactions are always right. */
    boolean commits(Fault fault) {
        return account.equals(stage.own()) && Fault.of(frame) == fault;
    }

    Cue forNeighbor() {
        return new Cue(stage, frame, stage.neighbor(), today);
    }

    BillOption billOption() {
        return Objects.requireNonNullElse(frame.row().billOption(), stage.billOption());
    }

    /** As this transaction states it. */
    String accountNumber() {
        return commits(Fault.ACCOUNT_UNKNOWN) || commits(Fault.ENROLLMENT_ACCOUNT)
                ? stage.numbering().account(Numbering.Holder.NOBODY)
                : customer().account();
    }

    String newId(String letters) {
        return stage.numbering().nextId(letters, today);
    }

    /** The span of the frame's periods; the first period where it names none. */
    Period period() {
        List<Integer> numbers = frame.row().periods().isEmpty()
                ? List.of(1)
                : frame.row().periods().stream().sorted().toList();
        return new Period(
                timetable().period(numbers.get(0)).start(),
                timetable().period(numbers.get(numbers.size() - 1)).end());
    }

    List<MeterReading> readings(Period period, boolean estimated) {
        return customer().meters().stream()
                .map(meter ->
                        MeterReading.of(customer(), meter, period, timetable().serviceStart(), estimated))
                .toList();
    }

    /** Those of the frame's targets that were written. */
    List<Document> targets() {
        return frame.row().target().stream()
                .flatMap(id -> account.played(id).stream())
                .toList();
    }

    /** The transaction that this one takes back or repeats, which is of its own set. */
    Document original() {
        Kind kind = frame.row().kind();
        return targets().stream()
                .filter(target -> kind != null && target.kind().set().equals(kind.set()))
                .findFirst()
                .orElseThrow(() -> Plot.unwritable(frame, "no earlier frame is written for it to " + action().label()));
    }

    Optional<Document> basis() {
        return account.played(frame.row().basedOn());
    }

    Document document(Kind kind, String id, Body body, Document.Content content) {
        return new Document(kind, id, accountNumber(), body, content);
    }
}

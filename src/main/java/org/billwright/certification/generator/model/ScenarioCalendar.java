package org.billwright.certification.generator.model;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.tables.acceptance.BusinessCalendar;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.jspecify.annotations.Nullable;

/** When a scenario's meters are read and its files are sent. Both happen only on business days, in which the bill window is counted too. */
public record ScenarioCalendar(FrameSequence sequence, LocalDate start, BusinessCalendar calendar, int billWindow) {
    private static final int DAYS_UNTIL_SERVICE = 14;
    private static final int DAYS_OFF_CYCLE = 16;
    private static final LocalTime OPENING = LocalTime.of(8, 0);
    private static final LocalTime LAST_SENDING = LocalTime.of(16, 0);
    private static final Duration BETWEEN_FILES = Duration.ofMinutes(45);

    public LocalDate serviceStart() {
        return reading(0);
    }

    /** A drop takes effect when the scenario's last period is over. */
    public LocalDate serviceEnd() {
        return period(Math.max(1, FrameSequence.lastPeriod(sequence.frames()))).end();
    }

    /** Counted from 1. It ends on the eve of a reading. */
    public Period period(int number) {
        return new Period(reading(number - 1), reading(number).minusDays(1));
    }

    /** A change takes effect at a reading: the one that a later frame ends at, or else the latest. */
    public LocalDate effective(Frame change) {
        List<Frame> endingAtIt = sequence.after(change).stream()
                .filter(frame -> frame.asks(Condition.ENDS_AT_CHANGE))
                .toList();
        return reading(FrameSequence.lastPeriod(endingAtIt.isEmpty() ? sequence.before(change) : endingAtIt));
    }

    /** The last day for the invoice of usage that is sent on this day. */
    public LocalDate invoiceDue(LocalDate usageSent) {
        return calendar.plusBusinessDays(usageSent, billWindow);
    }

    /** When the frames of one interchange go out, given when the one before did. */
    public LocalDateTime sendTime(List<Frame> frames, @Nullable LocalDateTime previous) {
        Frame first = frames.get(0);
        LocalDate day = previous == null
                ? businessDayFrom(start)
                : calendar.plusBusinessDays(previous.toLocalDate(), daysToWait(first));
        int period = Math.max(FrameSequence.lastPeriod(frames), followsABill(first) ? 1 : 0);
        if (period > 0 && day.isBefore(reading(period))) {
            day = calendar.plusBusinessDays(reading(period), followsABill(first) ? daysToWait(first) : 0);
        }
        if (previous == null || day.isAfter(previous.toLocalDate())) {
            return day.atTime(OPENING);
        }
        LocalDateTime later = previous.plus(BETWEEN_FILES);
        return later.toLocalTime().isAfter(LAST_SENDING)
                ? calendar.plusBusinessDays(day, 1).atTime(OPENING)
                : later;
    }

    public LocalDate businessDayBefore(LocalDate day) {
        return Stream.iterate(day.minusDays(1), earlier -> earlier.minusDays(1))
                .filter(calendar::isBusinessDay)
                .findFirst()
                .orElseThrow();
    }

    /** Business days from the frame before. Whatever must meet a bill window goes out the same day. */
    private int daysToWait(Frame frame) {
        Kind kind = frame.row().kind();
        Action action = frame.row().action();
        if (PlannedFault.of(frame) == PlannedFault.BILL_WINDOW) {
            return billWindow + 1;
        }
        if (kind == null || action == Action.REPEAT) {
            return 1;
        }
        return switch (kind) {
            case INVOICE, POSITIVE_NOTIFICATION, CHANGE_REQUEST, HISTORY_REQUEST, HISTORY_RESPONSE, ACKNOWLEDGMENT -> 0;
            case MONTHLY_USAGE, INTERVAL_USAGE, INTERIM_NOTICE ->
                action == Action.RESTATE ? 0 : action == Action.CANCEL ? Math.min(1, billWindow) : 1;
            case REMITTANCE -> sequence.has(Kind.PAYMENT_ADVISEMENT) ? 1 : 15;
            case PAYMENT_ADVISEMENT -> action == Action.CANCEL ? 1 : 14;
            case ASSIGNMENT -> 45;
            default -> 1;
        };
    }

    /** These are about a bill even where no frame shows it. */
    private boolean followsABill(Frame frame) {
        Kind kind = frame.row().kind();
        return kind == Kind.REMITTANCE
                || kind == Kind.PAYMENT_ADVISEMENT
                || kind == Kind.ASSIGNMENT
                || (kind != null
                        && kind.set().equals("824")
                        && frame.row().target().isEmpty());
    }

    /** The day of the reading that ends this many periods. */
    private LocalDate reading(int periods) {
        LocalDate scheduled = start.plusDays(DAYS_UNTIL_SERVICE);
        for (int number = 1; number <= periods; number++) {
            scheduled = offCycle(number) ? scheduled.plusDays(DAYS_OFF_CYCLE) : scheduled.plusMonths(1);
        }
        return businessDayFrom(scheduled);
    }

    private boolean offCycle(int period) {
        return sequence.frames().stream()
                .anyMatch(frame -> frame.row().periods().contains(period)
                        && (frame.asks(Condition.ENDS_AT_CHANGE) || frame.asks(Condition.NEXT_TO_CHANGE)));
    }

    private LocalDate businessDayFrom(LocalDate day) {
        return calendar.plusBusinessDays(day.minusDays(1), 1);
    }
}

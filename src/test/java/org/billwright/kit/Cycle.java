package org.billwright.kit;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;

/**
 * One service period, its use in kWh, and the days on which its transactions are sent. The revision counts
 * restatements, each of which has its own ids and goes out a week after the last.
 */
public record Cycle(LocalDate start, LocalDate end, int use, int revision) {
    public static final Cycle JANUARY = month(1);
    public static final Cycle FEBRUARY = month(2);
    public static final Cycle MARCH = month(3);

    /** A calendar month of 2026 in which 1,000 kWh were used; 13 is January 2027. */
    public static Cycle month(int month) {
        YearMonth calendar = YearMonth.of(2026, 1).plusMonths(month - 1L);
        return new Cycle(calendar.atDay(1), calendar.atEndOfMonth(), 1000, 0);
    }

    public static Cycle of(String start, String end) {
        return new Cycle(LocalDate.parse(start), LocalDate.parse(end), 1000, 0);
    }

    public Cycle using(int kilowattHours) {
        return new Cycle(start, end, kilowattHours, revision);
    }

    public Cycle restated(int kilowattHours) {
        return new Cycle(start, end, kilowattHours, revision + 1);
    }

    public LocalDate usageDay() {
        return weekdaysAfter(end, 1).plusWeeks(revision);
    }

    public LocalDate invoiceDay() {
        return weekdaysAfter(usageDay(), 1);
    }

    /** The date in a Pennsylvania DTM*649, whose time is 17:00. */
    public LocalDate invoiceDeadline() {
        return weekdaysAfter(usageDay(), 3);
    }

    /** Two days before the restatement. */
    public LocalDate cancelDay() {
        return weekdaysAfter(usageDay(), 3);
    }

    public LocalDate paymentDay() {
        return invoiceDay().plusWeeks(3);
    }

    String tag() {
        return end.format(DateTimeFormatter.ofPattern("yyMMdd")) + (char) ('A' + revision);
    }

    static LocalDate weekdaysAfter(LocalDate day, int count) {
        return day.plusDays(1)
                .datesUntil(day.plusWeeks(count + 1L))
                .filter(next -> next.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList()
                .get(count - 1);
    }
}

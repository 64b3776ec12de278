package org.billwright.tables.acceptance;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.facts.MarketTime;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;

/** One utility's business days. */
public record BusinessCalendar(Set<LocalDate> holidays) {
    public static BusinessCalendar of(UtilityProfile utility, Tables tables) {
        return new BusinessCalendar(tables.rows(Holiday.TABLE).stream()
                .filter(holiday -> holiday.scope().covers(utility))
                .map(Holiday::date)
                .collect(Collectors.toUnmodifiableSet()));
    }

    public boolean isBusinessDay(LocalDate day) {
        return day.getDayOfWeek() != DayOfWeek.SATURDAY
                && day.getDayOfWeek() != DayOfWeek.SUNDAY
                && !holidays.contains(day);
    }

    public LocalDate plusBusinessDays(LocalDate from, int days) {
        LocalDate day = from;
        for (int left = days; left > 0; ) {
            day = day.plusDays(1);
            if (isBusinessDay(day)) {
                left--;
            }
        }
        return day;
    }

    /** The end of the nth business day after the day of this moment. */
    public Instant deadline(Instant from, int days) {
        return MarketTime.endOf(plusBusinessDays(MarketTime.dateOf(from), days));
    }
}

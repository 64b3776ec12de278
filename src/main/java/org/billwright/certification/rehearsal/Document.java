package org.billwright.certification.rehearsal;

import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;

/**
 * A transaction that has been written, with what later frames need to know of it.
 *
 * @param id its own, by which an answer names it
 * @param account the one that it names; of several, the scenario's own
 */
record Document(Kind kind, String id, String account, Body body, Content content) {

    sealed interface Content {}

    /** Nothing that another transaction repeats. */
    record Plain() implements Content {}

    /** An 814 request's line: LIN01, and the segments that the response echoes. */
    record Request(String line, Body echoed) implements Content {}

    record Metered(Period period, List<MeterReading> readings, boolean estimated) implements Content {
        List<MeterReading> meters() {
            return readings.stream()
                    .filter(reading -> reading.meter().metered())
                    .toList();
        }

        List<MeterReading> unmetered() {
            return readings.stream()
                    .filter(reading -> !reading.meter().metered())
                    .toList();
        }
    }

    /** An 810. {@code usage} is its BIG05. */
    record Billed(String usage, LocalDate date, Bill bill) implements Content {}

    /** An 820. {@code usage} is the 867 that the account's line cites. */
    record Paid(String usage) implements Content {}

    /** A 568: all that follows its BGN, which a cancel repeats. */
    record Listed(Body rest) implements Content {}
}

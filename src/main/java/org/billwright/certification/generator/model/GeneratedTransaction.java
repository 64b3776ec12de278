package org.billwright.certification.generator.model;

import java.time.LocalDate;
import java.util.List;
import org.billwright.certification.generator.sets.TransactionBody;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;

/**
 * A transaction that has been written, with what later frames need to know of it.
 *
 * @param id its own, by which an answer names it
 * @param account the one that it names; of several, the scenario's own
 */
public record GeneratedTransaction(Kind kind, String id, String account, TransactionBody body, FollowUpData content) {

    public sealed interface FollowUpData {}

    /** Nothing that another transaction repeats. */
    public record Plain() implements FollowUpData {}

    /** An 814 request's line: LIN01, and the segments that the response echoes. */
    public record Requested(String line, TransactionBody echoed) implements FollowUpData {}

    public record Metered(Period period, List<MeterReading> readings, boolean estimated) implements FollowUpData {
        public List<MeterReading> meters() {
            return readings.stream()
                    .filter(reading -> reading.meter().metered())
                    .toList();
        }

        public List<MeterReading> unmetered() {
            return readings.stream()
                    .filter(reading -> !reading.meter().metered())
                    .toList();
        }
    }

    /** An 810. {@code usage} is its BIG05. */
    public record Billed(String usage, LocalDate date, InvoiceAmounts bill) implements FollowUpData {}

    /** An 820. {@code usage} is the 867 that the account's line cites. */
    public record Paid(String usage) implements FollowUpData {}

    /** A 568: all that follows its BGN, which a cancel repeats. */
    public record Advised(TransactionBody rest) implements FollowUpData {}
}

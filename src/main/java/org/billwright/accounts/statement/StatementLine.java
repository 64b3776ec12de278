package org.billwright.accounts.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.billwright.facts.Figure;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.facts.Purpose;
import org.billwright.facts.Standing;
import org.billwright.facts.Units;
import org.billwright.ledger.history.Source;
import org.billwright.rules.facts.Wording;
import org.jspecify.annotations.Nullable;

/**
 * One transaction, or the account's line of one.
 *
 * @param date the day on which it arrived
 * @param account the number under which it was sent
 * @param amount as it was sent
 * @param change what it adds to the balance; null for nothing
 * @param note why it does not count or no longer does, and what people have decided of it
 * @param open what is left of it. These add up to the balance, and a credit is negative; null for nothing
 */
public record StatementLine(
        LocalDate date,
        String account,
        Kind kind,
        Purpose purpose,
        @Nullable String reference,
        String description,
        Standing standing,
        @Nullable BigDecimal amount,
        @Nullable BigDecimal change,
        BigDecimal balance,
        @Nullable String note,
        Source source,
        List<UsageBilled> bills,
        List<SettledBy> settledBy,
        @Nullable BigDecimal open) {

    /**
     * Usage that an invoice bills. The quantity is null where the usage states no energy.
     *
     * @param unit as on a bill: kWh, therms, ccf or Mcf
     */
    public record UsageBilled(
            @Nullable String reference,
            @Nullable Period period,
            @Nullable BigDecimal quantity,
            @Nullable String unit) {

        static UsageBilled of(Item usage) {
            Figure energy = usage.energy();
            return new UsageBilled(
                    usage.reference(),
                    usage.period(),
                    energy == null ? null : new BigDecimal(energy.value().toPlainString()),
                    energy == null ? null : Units.words(energy.code()));
        }

        /** As in "usage U17, 1,000 kWh". */
        public String words() {
            return "usage " + reference
                    + (quantity == null || unit == null ? "" : ", " + new Figure(unit, quantity).words());
        }
    }

    /** So much of a remittance, or of another credit, went to this line. */
    public record SettledBy(Kind kind, @Nullable String reference, LocalDate date, BigDecimal amount) {

        /** As in "remittance T9 of 2026-02-20, 104.00". */
        public String words() {
            return Wording.fill("%s %s of %s, %s", kind, reference, date, amount);
        }
    }

    /** What it bills, what has settled it and what is left, in a sentence or two; null if there is nothing to say. */
    public @Nullable String matching() {
        List<String> sentences = new ArrayList<>();
        if (!bills.isEmpty()) {
            sentences.add(bills.stream().map(UsageBilled::words).collect(Collectors.joining(" and ", "Bills ", ".")));
        }
        if (!settledBy.isEmpty()) {
            sentences.add(
                    settledBy.stream().map(SettledBy::words).collect(Collectors.joining("; ", "Settled by ", ".")));
        }
        if (open != null) {
            sentences.add(open.signum() > 0 ? open + " is open." : open.negate() + " is left over.");
        }
        return sentences.isEmpty() ? null : String.join(" ", sentences);
    }
}

package org.billwright.certification.generator.model;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.billwright.certification.generator.RehearsalOptions;
import org.billwright.facts.BillwrightException;

/**
 * The accounts, ids and control numbers of one scenario. Each holds the run, the phase and the scenario's place in its
 * table, so none depends on which other scenarios are written, and none is another's.
 */
public final class ScenarioNumbering {
    private static final int MAX = 999;
    private static final DateTimeFormatter SHORT_DATE = DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT);

    /** The last digit of an account number. */
    public enum Holder {
        CUSTOMER(1),
        NEIGHBOR(2),
        NOBODY(9);

        private final int digit;

        Holder(int digit) {
            this.digit = digit;
        }
    }

    private final String stem;
    private final String accountPrefix;
    private int ids;
    private int controls;

    public ScenarioNumbering(RehearsalOptions options, int phase, int position) {
        this.stem = String.format(Locale.ROOT, "%02d%d", options.run(), phase) + threeDigits(position);
        this.accountPrefix = options.accountPrefix();
    }

    public String account(Holder holder) {
        return accountPrefix + serial(holder);
    }

    /** Seven digits, from which the holder's meter numbers and the supplier's own account number are made. */
    public String serial(Holder holder) {
        return stem + holder.digit;
    }

    /** Short enough for LIN01, the shortest element that holds an id. */
    public String nextId(String letters, LocalDate day) {
        return letters + SHORT_DATE.format(day) + stem + threeDigits(++ids);
    }

    public long nextControl() {
        return Long.parseLong(stem + threeDigits(++controls));
    }

    private static String threeDigits(int number) {
        if (number > MAX) {
            throw BillwrightException.invalid("A rehearsal can number " + MAX
                    + " scenarios, and as many files in each. Shorten" + " the scenarios table or the frames table.");
        }
        return String.format(Locale.ROOT, "%03d", number);
    }
}

package org.billwright.certification.generator;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Duns;
import org.billwright.x12.InterchangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * Whatever a user may choose about a rehearsal. The same options always give the same files.
 *
 * @param only the ids of the scenarios to write; empty for all that apply
 * @param start the first files are sent on the first business day from this date
 * @param accounts the account that a person has given a scenario, by the scenario's id
 * @param accountPrefix begins every other account number
 * @param run sets this rehearsal's accounts, ids and control numbers apart from those of another
 */
public record RehearsalOptions(
        List<String> only,
        LocalDate start,
        Identity utility,
        Identity supplier,
        Map<String, String> accounts,
        String accountPrefix,
        int run) {
    /** Fixed, and not today, so that a rehearsal can be written again. */
    public static final LocalDate DEFAULT_START = LocalDate.of(2026, 1, 5);

    /** The leading zero shows at once whether a system keeps account numbers as text. */
    public static final String DEFAULT_ACCOUNT_PREFIX = "041";

    public static final int LAST_RUN = 99;

    public static final RehearsalOptions DEFAULT = new RehearsalOptions(
            List.of(), DEFAULT_START, Identity.DEFAULT, Identity.DEFAULT, Map.of(), DEFAULT_ACCOUNT_PREFIX, 1);

    /** An ISA date has a two-digit year, and a scenario can run for months. */
    private static final int FIRST_YEAR = 2000;

    private static final int LAST_YEAR = 2095;

    /** How a party is named, with its ISA address if that is not its DUNS. Null keeps the default. */
    public record Identity(
            @Nullable String duns,
            @Nullable String name,
            @Nullable InterchangeAddress mailbox) {
        public static final Identity DEFAULT = new Identity(null, null, null);

        private static final Pattern MAILBOX = Pattern.compile("([A-Z0-9]{2}):([A-Za-z0-9._-]{2,15})");

        public Identity {
            duns = duns == null ? null : Duns.checked(duns);
            if (name != null && name.codePoints().noneMatch(Character::isLetterOrDigit)) {
                throw BillwrightException.invalid(
                        "\"" + name + "\" is not a name. Give one with a letter or a digit in it.");
            }
        }

        /** Reads a mailbox that is written as its ISA qualifier, a colon and its id. */
        public static Identity parse(@Nullable String duns, @Nullable String name, @Nullable String mailbox) {
            if (mailbox == null) {
                return new Identity(duns, name, null);
            }
            Matcher parts = MAILBOX.matcher(mailbox.strip());
            if (!parts.matches()) {
                throw BillwrightException.invalid(
                        "\"" + mailbox + "\" is not an ISA address. Give the two-character qualifier, a"
                                + " colon, and an id of 2 to 15 letters or digits, such as ZZ:LANTERN.");
            }
            return new Identity(duns, name, new InterchangeAddress(parts.group(1), parts.group(2)));
        }
    }

    public RehearsalOptions {
        only = List.copyOf(only);
        accounts = Map.copyOf(accounts);
        if (start.getYear() < FIRST_YEAR || start.getYear() > LAST_YEAR) {
            throw BillwrightException.invalid("A rehearsal cannot start on %s. Give a date in the years %d to %d."
                    .formatted(start, FIRST_YEAR, LAST_YEAR));
        }
        if (run < 1 || run > LAST_RUN) {
            throw BillwrightException.invalid("There is no run " + run + ". Give a number from 1 to " + LAST_RUN + ".");
        }
        if (!accountPrefix.matches("[A-Za-z0-9]{0,23}")) {
            throw BillwrightException.invalid(
                    "\"" + accountPrefix + "\" cannot begin an account number. Give up to 23 letters or"
                            + " digits; seven digits are added to them.");
        }
        accounts.forEach((scenario, account) -> {
            if (!account.matches("[A-Za-z0-9]{1,30}")) {
                throw BillwrightException.invalid("The account \"" + account + "\" of " + scenario
                        + " cannot be sent. Give up to 30" + " letters or digits, without spaces or punctuation.");
            }
        });
    }
}

package org.billwright.certification.exchange;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Item;
import org.billwright.x12.Interchange;

/**
 * Knows a transaction that {@code rehearse} wrote, in any release, by its numbering. Its id is two letters, a date, a stem of
 * six digits and a count, and the stem is in its control numbers and its account too. Either will do, since a file may have been
 * put in a new envelope, or written for a real test account.
 */
final class RehearsalNumbers {
    private static final String STEM = "(\\d\\d[1-3]\\d{3})";
    private static final Pattern ID = Pattern.compile("(?:RQ|RS|MU|HU|IN|RA|AS|AD|AA|DR)\\d{6}" + STEM + "\\d{3}");
    private static final Pattern CONTROL = Pattern.compile(STEM + "\\d{3}");

    private RehearsalNumbers() {}

    /** No two real parties draw their control numbers from one counter. A 997 is no evidence by itself, so this only finds files. */
    static boolean markAcknowledgment(ExchangedTransaction exchanged) {
        return exchanged.transaction() instanceof Acknowledgment answer
                && CONTROL.matcher(control(exchanged)).matches()
                && NumberUtils.toLong(answer.groupControl()) + 1 == NumberUtils.toLong(control(exchanged));
    }

    static boolean mark(ExchangedTransaction exchanged) {
        Matcher id = ID.matcher(Objects.toString(exchanged.reference(), ""));
        if (!id.matches()) {
            return false;
        }
        String stem = id.group(1);
        return control(exchanged).startsWith(stem)
                || exchanged
                        .items()
                        .map(Item::account)
                        .anyMatch(account ->
                                account != null && StringUtils.chop(account).endsWith(stem));
    }

    private static String control(ExchangedTransaction exchanged) {
        Interchange interchange = exchanged.interchange();
        return interchange == null ? "" : interchange.control();
    }
}

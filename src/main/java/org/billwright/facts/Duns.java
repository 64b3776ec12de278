package org.billwright.facts;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** DUNS numbers, by which the parties are known: nine digits, and a suffix of up to four characters for a division. */
public final class Duns {
    public static final String FORM =
            "nine digits, with any leading zeros, and a suffix of up to four letters or digits";

    private static final int DIGITS = 9;
    private static final Pattern ID = Pattern.compile("\\d{9}[A-Z0-9]{0,4}");

    private Duns() {}

    /** The nine digits of a DUNS number; any other id as it is, less hyphens and blanks. */
    public static String bare(String id) {
        String plain = plain(id);
        return plain.length() > DIGITS && isValid(plain) ? plain.substring(0, DIGITS) : plain;
    }

    public static boolean isValid(String plain) {
        return ID.matcher(plain).matches();
    }

    public static String plain(String id) {
        return id.replace("-", "").replace(" ", "").toUpperCase(Locale.ROOT);
    }

    /** The plain form of a number that a person has typed, which is refused if it is no DUNS. */
    public static String checked(String typed) {
        String plain = plain(typed);
        if (!isValid(plain)) {
            throw BillwrightException.invalid("\"" + typed + "\" is not a DUNS number. Give " + FORM + ".");
        }
        return plain;
    }

    public static boolean sameCompany(@Nullable String one, @Nullable String other) {
        return one != null && other != null && bare(one).equals(bare(other));
    }
}

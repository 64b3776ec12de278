package org.billwright.facts;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** DUNS numbers, by which the parties are known. A DUNS+4 adds four characters that name a division. */
public final class Duns {
    private static final Pattern PLUS_FOUR = Pattern.compile("\\d{9}\\w{4}");

    private Duns() {}

    /** The nine digits of a DUNS+4; any other id as it is, less hyphens and blanks. */
    public static String bare(String id) {
        String plain = plain(id);
        return plain.length() == 13 && PLUS_FOUR.matcher(plain).matches() ? plain.substring(0, 9) : plain;
    }

    public static String plain(String id) {
        return id.replace("-", "").replace(" ", "").toUpperCase(Locale.ROOT);
    }

    /** The plain form of a number that a person has typed, which is refused if it is no DUNS. */
    public static String checked(String typed) {
        String plain = plain(typed);
        if (!plain.matches("\\d{9}([A-Z0-9]{4})?")) {
            throw Refusal.invalid(
                    "\"" + typed
                            + "\" is not a DUNS number. Give nine digits, with any leading zeros, or those and four more characters for a DUNS+4.");
        }
        return plain;
    }

    public static boolean sameCompany(@Nullable String one, @Nullable String other) {
        return one != null && other != null && bare(one).equals(bare(other));
    }
}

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

    public static boolean sameCompany(@Nullable String one, @Nullable String other) {
        return one != null && other != null && bare(one).equals(bare(other));
    }
}

package org.billwright.x12.read;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.x12.Delimiters;
import org.jspecify.annotations.Nullable;

/** Tells the delimiters of a transaction that has no ISA, as one pasted from a guide, from its ST. */
final class BareTransactionHeader {
    static final int WINDOW = 80;

    /** The separator is none of the marks that a file name or a sentence would put after ST. */
    private static final Pattern ST = Pattern.compile("ST(?<separator>[^A-Za-z0-9 \\r\\n.,/:_-])\\d{3}"
            + "(?:\\k<separator>[A-Za-z0-9._-]*+){1,2}+ *+"
            + "(?:[\\r\\n]*+(?<mark>[^A-Za-z0-9\\s\\u00a0])|(?<lineEnd>[\\r\\n])|\\z)");

    private BareTransactionHeader() {}

    static @Nullable Delimiters delimiters(String text, Charset charset) {
        Matcher st = ST.matcher(text);
        if (!st.lookingAt()) {
            return null;
        }
        char separator = text.charAt(st.start("separator"));
        int end = Math.max(st.start("mark"), st.start("lineEnd"));
        String terminator = end < 0 || text.charAt(end) == separator ? "\n" : Delimiters.terminatorAt(text, end);
        return new Delimiters(separator, Delimiters.spare(separator, terminator.charAt(0)), terminator, null, charset);
    }
}

package org.billwright.facts;

import org.apache.commons.lang3.StringUtils;

/** What people type for the record: one line that says something and is not too long. */
public final class TypedText {
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_NOTE_LENGTH = 2_000;

    private TypedText() {}

    public static String name(String what, String text) {
        return line(what, text, MAX_NAME_LENGTH);
    }

    public static String note(String what, String text) {
        return line(what, text, MAX_NOTE_LENGTH);
    }

    private static String line(String what, String text, int maxLength) {
        String line = StringUtils.normalizeSpace(text.replaceAll("\\p{Cc}", " "));
        if (line.isEmpty() || line.length() > maxLength) {
            throw BillwrightException.invalid("The " + what + (line.isEmpty() ? " is blank." : " is too long.")
                    + " Give one of up to " + maxLength + " characters.");
        }
        return line;
    }
}

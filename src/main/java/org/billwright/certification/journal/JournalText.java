package org.billwright.certification.journal;

import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.BillwrightException;

/** What people type into a journal: one line that says something and is not too long. */
final class JournalText {
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_NOTE_LENGTH = 2_000;

    private JournalText() {}

    static String name(String what, String text) {
        return line(what, text, MAX_NAME_LENGTH);
    }

    static String note(String what, String text) {
        return line(what, text, MAX_NOTE_LENGTH);
    }

    private static String line(String what, String text, int longest) {
        String line = StringUtils.normalizeSpace(text.replaceAll("\\p{Cc}", " "));
        if (line.isEmpty() || line.length() > longest) {
            throw BillwrightException.invalid("The " + what + (line.isEmpty() ? " is blank." : " is too long.")
                    + " Give one of up to " + longest + " characters.");
        }
        return line;
    }
}

package org.billwright.certification.journal;

import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.BillwrightException;

/** What people type into a journal: one line that says something and is not too long. */
final class JournalText {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_NOTE = 2_000;

    private JournalText() {}

    static String name(String what, String text) {
        return line(what, text, LONGEST_NAME);
    }

    static String note(String what, String text) {
        return line(what, text, LONGEST_NOTE);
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

package org.billwright.ledger.accounts;

import org.billwright.facts.BillwrightException;

/** Who makes a correction, and why. */
public record Attribution(String author, String reason) {
    private static final int MAX_AUTHOR_LENGTH = 200;
    private static final int MAX_REASON_LENGTH = 2_000;

    public Attribution {
        author = filled("author", author, MAX_AUTHOR_LENGTH);
        reason = filled("reason", reason, MAX_REASON_LENGTH);
    }

    private static String filled(String what, String text, int longest) {
        String line = text.replaceAll("\\p{Cc}+", " ").strip();
        if (line.isEmpty() || line.length() > longest) {
            throw BillwrightException.invalid(
                    "A correction needs its " + what + ", in at most " + longest + " characters.");
        }
        return line;
    }
}

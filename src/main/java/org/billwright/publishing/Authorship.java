package org.billwright.publishing;

import org.billwright.facts.BillwrightException;

/** Who publishes a version, and why. */
public record Authorship(String author, String comment) {
    private static final int MAX_AUTHOR_LENGTH = 200;
    private static final int MAX_COMMENT_LENGTH = 2_000;

    public Authorship {
        author = oneLine("author", author, MAX_AUTHOR_LENGTH);
        comment = oneLine("comment", comment, MAX_COMMENT_LENGTH);
        if (author.isEmpty()) {
            throw BillwrightException.invalid("The author is blank. Give the name of whoever publishes.");
        }
    }

    private static String oneLine(String what, String text, int longest) {
        if (text.length() > longest) {
            throw BillwrightException.invalid(
                    "The " + what + " has " + text.length() + " characters. Shorten it to " + longest + ".");
        }
        return text.replaceAll("\\p{Cc}+", " ").strip();
    }
}

package org.billwright.tables.sheets;

/** A cell that does not hold what its column needs. The message gives the cause and the remedy, but not the place. */
public final class MisreadCellException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTE_LENGTH = 60;

    public MisreadCellException(String message) {
        super(message, null, false, false);
    }

    /** A cell's text as a message repeats it: in quotes, on one line, and cut if it is long. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}+", " ") + '"';
    }
}

package org.billwright.x12;

/** The classes of character that matter when X12 is scanned or quoted. */
public final class X12Characters {
    public static final char NO_BREAK_SPACE = '\u00a0';

    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char CTRL_Z = '\u001a';
    private static final char DELETE = '\u007f';
    private static final char CONTROL_PICTURES = '\u2400';
    private static final int MAX_QUOTE_LENGTH = 40;

    private X12Characters() {}

    public static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }

    public static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == NO_BREAK_SPACE;
    }

    /** What editors and file transfers leave around a file's content. */
    public static boolean isPadding(int c) {
        return c == 0 || c == CTRL_Z || c == BYTE_ORDER_MARK;
    }

    public static boolean isAlphanumeric(int c) {
        return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z');
    }

    public static boolean canDelimit(int c) {
        return c >= 0 && c != ' ' && c != NO_BREAK_SPACE && !isAlphanumeric(c) && !isLineBreak(c);
    }

    public static boolean isControl(char c) {
        return (c < ' ' && c != '\t') || c == DELETE;
    }

    /** A control character becomes Unicode's picture of it, which a person can see and a terminal will not obey. */
    public static char visible(char c) {
        if (!isControl(c)) {
            return c;
        }
        return (char) (CONTROL_PICTURES + (c == DELETE ? 0x21 : c));
    }

    public static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.chars().forEach(c -> shown.append(visible((char) c)));
        return shown.toString();
    }

    /** Text from a file as a message shows it: in quotes, on one line, and short. */
    public static String quoted(CharSequence text) {
        StringBuilder quote = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), MAX_QUOTE_LENGTH); i++) {
            char c = text.charAt(i);
            quote.append(isLineBreak(c) ? ' ' : visible(c));
        }
        return quote.append(text.length() > MAX_QUOTE_LENGTH ? "...\"" : "\"").toString();
    }

    public static String unwrapped(String text) {
        return text.replace("\r", "").replace("\n", "");
    }
}

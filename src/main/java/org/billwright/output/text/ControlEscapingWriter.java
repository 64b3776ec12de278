package org.billwright.output.text;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;

/**
 * Writes characters that a terminal would obey, or that would reorder a line, as escapes. They have JSON's form, so
 * JSON keeps its meaning.
 */
public final class ControlEscapingWriter extends Writer {
    private static final boolean RETURN_ENDS_LINES = System.lineSeparator().contains("\r");

    private final Writer out;

    public ControlEscapingWriter(Writer out) {
        this.out = out;
    }

    /** For text from a file, which must not start a line of its own either. */
    public static String oneLine(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            shown.append(active(c) ? escape(c) : c);
        }
        return shown.toString();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int from = offset;
        for (int i = offset; i < offset + length; i++) {
            char c = text[i];
            if (active(c) && c != '\n') {
                out.write(text, from, i - from);
                out.write(c == '\r' && RETURN_ENDS_LINES ? "" : escape(c));
                from = i + 1;
            }
        }
        out.write(text, from, offset + length - from);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** The standard streams outlive a command. */
    @Override
    public void close() throws IOException {
        flush();
    }

    private static boolean active(char c) {
        boolean separatesOrReorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        return Character.isISOControl(c) || separatesOrReorders;
    }

    private static String escape(char c) {
        return "\\u" + HexFormat.of().toHexDigits(c);
    }
}

package org.billwright.x12.read;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.billwright.x12.Delimiters;
import org.billwright.x12.X12Characters;

/** The characters of the segment under the scanner. One buffer serves the whole file. */
final class RawSegment {
    /** Text that is no segment is still named by how it begins. */
    private static final int MAX_ID_LENGTH = 20;

    private static final Pattern IEA = Pattern.compile("IEA\\D.*\\D\\d{9}", Pattern.DOTALL);
    private static final int MAX_IEA_LENGTH = 40;

    private final int limit;
    private final StringCache ids = new StringCache();
    private char[] chars = new char[256];
    private int length;
    private boolean overlong;
    private Delimiters delimiters = Delimiters.STANDARD;
    private int idEnd;
    private String id = "";

    RawSegment(int limit) {
        this.limit = limit;
    }

    void begin(Delimiters current) {
        delimiters = current;
        length = 0;
        overlong = false;
    }

    void append(char c) {
        if (length == limit) {
            overlong = true;
            return;
        }
        if (length == chars.length) {
            chars = Arrays.copyOf(chars, length * 2);
        }
        chars[length++] = c;
    }

    void dropPadding() {
        while (length > 0 && X12Characters.isPadding(chars[length - 1])) {
            length--;
        }
    }

    void finish() {
        idEnd = 0;
        for (; idEnd < length && chars[idEnd] != delimiters.element(); idEnd++) {
            chars[idEnd] = X12Characters.visible(chars[idEnd]);
        }
        id = ids.share(new String(chars, 0, Math.min(idEnd, MAX_ID_LENGTH)).strip());
    }

    String id() {
        return id;
    }

    /** The index of the first element separator, or the length when there is none. */
    int idEnd() {
        return idEnd;
    }

    int length() {
        return length;
    }

    char charAt(int index) {
        return chars[index];
    }

    Delimiters delimiters() {
        return delimiters;
    }

    /** Whether characters past the limit were dropped. */
    boolean overlong() {
        return overlong;
    }

    int filledElements() {
        int filled = 0;
        for (int i = idEnd + 1; i < length; i++) {
            if (chars[i - 1] == delimiters.element() && chars[i] != delimiters.element()) {
                filled++;
            }
        }
        return filled;
    }

    boolean hasControlCharacter() {
        for (int i = idEnd; i < length; i++) {
            if (X12Characters.isControl(chars[i]) && !delimiters.includes(chars[i])) {
                return true;
            }
        }
        return false;
    }

    /** Whether what has been read so far is an IEA with the nine digits of its control number. */
    boolean isCompleteIea() {
        return length > 0
                && length < MAX_IEA_LENGTH
                && chars[0] == 'I'
                && IEA.matcher(toString()).matches();
    }

    @Override
    public String toString() {
        return new String(chars, 0, length);
    }
}

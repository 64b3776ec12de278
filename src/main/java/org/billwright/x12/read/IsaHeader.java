package org.billwright.x12.read;

import static org.billwright.x12.X12Characters.canDelimit;
import static org.billwright.x12.X12Characters.isAlphanumeric;
import static org.billwright.x12.X12Characters.isBlank;
import static org.billwright.x12.X12Characters.isLineBreak;
import static org.billwright.x12.validate.EnvelopeValidator.ISA_ELEMENTS;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.billwright.x12.Delimiters;
import org.billwright.x12.ElementValues;
import org.billwright.x12.Segment;
import org.billwright.x12.X12Characters;
import org.jspecify.annotations.Nullable;

/**
 * An ISA segment and the delimiters it declares. It is read by counting separators, not by column, because senders
 * wrap it and leave out its padding.
 *
 * @param length characters that it takes in the file
 */
record IsaHeader(Segment segment, Delimiters delimiters, int length) {
    /** Enough for an ISA and a GS, however narrowly they are wrapped. */
    static final int WINDOW = 800;

    /** What may follow an ISA, or the segment after it. */
    private static final List<String> FOLLOWERS = List.of("GS", "ST", "TA1", "GE", "IEA");

    /** Reads the ISA with which the text begins, or returns null when the delimiters cannot be told. */
    static @Nullable IsaHeader read(String text, Charset charset) {
        int start = after(text, 0, "ISA");
        start = start < 0 ? start : skipBreaks(text, start);
        if (start < 0 || start >= text.length() || !canDelimit(text.charAt(start))) {
            return null;
        }
        IsaHeader header = byCounting(text, start, charset);
        return header != null ? header : byNextSegment(text, start, charset);
    }

    /** Whether this can be trusted in the middle of a segment, where ISA is more often the end of LISA or VISA. */
    boolean isUnmistakable() {
        return segment.elements().size() == ISA_ELEMENTS
                && segment.get(9).length() == 6
                && ElementValues.isDigits(segment.get(9))
                && ElementValues.isDigits(segment.get(13));
    }

    private static @Nullable IsaHeader byCounting(String text, int start, Charset charset) {
        char separator = text.charAt(start);
        int last = start;
        for (int n = 1; n < ISA_ELEMENTS && last >= 0; n++) {
            last = text.indexOf(separator, last + 1);
        }
        if (last < 0) {
            return null;
        }
        List<String> elements = split(text.substring(start + 1, last), separator);
        int first = skipBreaks(text, last + 1);
        if (first == text.length()
                || elements.get(0).strip().length() > 2
                || elements.get(14).strip().length() > 1) {
            return null;
        }
        char component = text.charAt(first);
        int second = skipSpace(text, first + 1);
        int lineEnd = firstBreak(text, first + 1, second);
        int end;
        if (first > last + 1 && isAlphanumeric(component)) {
            end = last + 1;
        } else if (second < text.length() && canDelimit(text.charAt(second))) {
            end = second;
        } else if (lineEnd >= 0 && !terminates(text, second, component, separator)) {
            end = lineEnd;
        } else if (canDelimit(component)) {
            end = first;
        } else {
            return null;
        }
        elements.add(end > first ? String.valueOf(component) : "");
        return of(elements, separator, text, end, charset);
    }

    /** For an ISA with too few or too many elements: it ends where the next envelope segment begins. */
    private static @Nullable IsaHeader byNextSegment(String text, int start, Charset charset) {
        char separator = text.charAt(start);
        for (int next = start + 2; next < text.length(); next++) {
            if (text.startsWith("ISA" + separator, next)) {
                return null;
            }
            char before = text.charAt(next - 1);
            if (before == separator || isAlphanumeric(before) || !isFollower(text, next, separator)) {
                continue;
            }
            int last = next - 1;
            while (last > start && (isLineBreak(text.charAt(last)) || isBlank(text.charAt(last)))) {
                last--;
            }
            int lineEnd = firstBreak(text, last + 1, next);
            char mark = text.charAt(last);
            boolean marked = canDelimit(mark) && (lineEnd < 0 || terminates(text, next, mark, separator));
            int end = marked ? last : lineEnd;
            if (end > start) {
                List<String> elements = split(text.substring(start + 1, end), separator);
                return elements.size() < ISA_ELEMENTS / 2 ? null : of(elements, separator, text, end, charset);
            }
        }
        return null;
    }

    private static @Nullable IsaHeader of(
            List<String> elements, char separator, String text, int end, Charset charset) {
        char mark = text.charAt(end);
        if (mark == separator) {
            return null;
        }
        Segment isa = new Segment("ISA", elements, 0);
        String last = elements.get(elements.size() - 1);
        char component = last.length() == 1 && canDelimit(last.charAt(0)) && last.charAt(0) != mark
                ? last.charAt(0)
                : Delimiters.spare(separator, mark);
        String standards = elements.size() == ISA_ELEMENTS ? elements.get(10) : "";
        boolean repeats =
                isa.get(12).compareTo("00402") >= 0 && standards.length() == 1 && canDelimit(standards.charAt(0));
        Character repetition = repeats ? standards.charAt(0) : null;
        return new IsaHeader(
                isa,
                new Delimiters(separator, component, Delimiters.terminatorAt(text, end), repetition, charset),
                end + 1);
    }

    /** Whether the mark also ends a later segment, and so is the terminator. In the next ISA it would be ISA16 again. */
    private static boolean terminates(String text, int from, char mark, char separator) {
        int nextIsa = text.indexOf("ISA" + separator + "0", from);
        int end = nextIsa < 0 ? text.length() : nextIsa;
        for (int at = text.indexOf(mark, from); at >= 0 && at < end; at = text.indexOf(mark, at + 1)) {
            if (isFollower(text, skipSpace(text, at + 1), separator)) {
                return mark != separator;
            }
        }
        return false;
    }

    private static boolean isFollower(String text, int at, char separator) {
        return FOLLOWERS.stream().anyMatch(id -> after(text, at, id + separator) >= 0);
    }

    /** The index past these characters, which line breaks may divide, or -1 when they do not stand here. */
    private static int after(String text, int from, String expected) {
        int at = from;
        for (int i = 0; i < expected.length(); i++, at++) {
            at = i == 0 ? at : skipBreaks(text, at);
            if (at >= text.length() || text.charAt(at) != expected.charAt(i)) {
                return -1;
            }
        }
        return at;
    }

    private static List<String> split(String text, char separator) {
        List<String> elements = new ArrayList<>();
        for (String element : text.split(Pattern.quote(String.valueOf(separator)), -1)) {
            elements.add(X12Characters.unwrapped(element).replace(X12Characters.NO_BREAK_SPACE, ' '));
        }
        return elements;
    }

    private static int skipBreaks(String text, int from) {
        int at = from;
        while (at < text.length() && isLineBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** A tab is indentation only at the start of a line; elsewhere it may be the terminator. */
    private static int skipSpace(String text, int from) {
        int at = from;
        for (boolean indenting = false; at < text.length(); at++) {
            char c = text.charAt(at);
            indenting |= isLineBreak(c);
            if (!isLineBreak(c) && !(isBlank(c) && (indenting || c != '\t'))) {
                break;
            }
        }
        return at;
    }

    private static int firstBreak(String text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (isLineBreak(text.charAt(at))) {
                return at;
            }
        }
        return -1;
    }
}

package org.billwright.x12;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.billwright.x12.SegmentSpec.Element;
import org.billwright.x12.SegmentSpec.ElementType;

/** Writes segments so that no text can be taken for a delimiter, or break the length of its element. */
final class SegmentWriter {
    private final Delimiters delimiters;
    private final Writer out;

    SegmentWriter(Delimiters delimiters, OutputStream out) {
        this.delimiters = delimiters;
        this.out = new BufferedWriter(new OutputStreamWriter(out, delimiters.charset()));
    }

    void write(Segment segment) {
        List<String> elements = new ArrayList<>();
        for (int n = 1; n <= segment.elements().size(); n++) {
            elements.add(fit(segment, n));
        }
        writeAsGiven(segment.id(), withoutTrailingEmpties(elements));
    }

    void writeAsGiven(String id, List<String> elements) {
        try {
            out.write(id);
            for (String element : elements) {
                out.write(delimiters.element());
                out.write(element);
            }
            out.write(delimiters.terminator());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only text is cut or padded: a number or a date that was shortened would say something else. */
    private String fit(Segment segment, int n) {
        Element element = SegmentSpec.element(segment.id(), n);
        if (element != null && element.type() == ElementType.COMPOSITE) {
            List<String> components = new ArrayList<>();
            long count = segment.elements()
                    .get(n - 1)
                    .chars()
                    .filter(c -> c == segment.componentSeparator())
                    .count();
            for (int c = 1; c <= count + 1; c++) {
                components.add(clean(segment.component(n, c)));
            }
            return String.join(String.valueOf(delimiters.component()), withoutTrailingEmpties(components));
        }
        String text = clean(segment.get(n));
        return element == null || element.type() != ElementType.TEXT || text.isEmpty()
                ? text
                : sized(text, element.min(), element.max());
    }

    static String sized(String text, int min, int max) {
        String cut = text.length() > max ? text.substring(0, max).stripTrailing() : text;
        return cut.length() < min ? cut + " ".repeat(min - cut.length()) : cut;
    }

    /** Printable ASCII, which is all that a partner is sure to read, with a blank for each delimiter. */
    String clean(String text) {
        if (isClean(text)) {
            return text.strip();
        }
        StringBuilder clean = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray()) {
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                char plain = plain(c);
                clean.append(delimiters.includes(c) || delimiters.includes(plain) ? ' ' : plain);
            }
        }
        return clean.toString().strip();
    }

    private boolean isClean(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || delimiters.includes(c)) {
                return false;
            }
        }
        return true;
    }

    private static char plain(char c) {
        if (c >= ' ' && c <= '~') {
            return c;
        }
        return switch (c) {
            case '\u2018', '\u2019' -> '\'';
            case '\u201c', '\u201d' -> '"';
            case '\u2010', '\u2012', '\u2013', '\u2014', '\u2212' -> '-';
            default -> Character.isISOControl(c) || Character.isWhitespace(c) ? ' ' : '?';
        };
    }

    private static List<String> withoutTrailingEmpties(List<String> values) {
        int end = values.size();
        while (end > 0 && values.get(end - 1).isEmpty()) {
            end--;
        }
        return values.subList(0, end);
    }
}

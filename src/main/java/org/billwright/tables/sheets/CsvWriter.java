package org.billwright.tables.sheets;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.billwright.facts.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV that is safe to open in a spreadsheet: text that would run as a formula gets an apostrophe before it,
 * which {@link CsvSheet} takes off again.
 */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("'*[\\s\\p{Z}\\p{Cf}]*[-=+@\uff0d\uff1d\uff0b\uff20]");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(?:\\.\\d+)?");

    /** Semicolons and tabs are quoted too, or a spreadsheet that splits on them would start a new cell there. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^ | $");

    private final Appendable out;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Null is blank, a {@link Labelled} is its label, a boolean is yes or no, and a collection is a list in one cell. */
    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<? extends @Nullable Object> cells) {
        StringJoiner line = new StringJoiner(",");
        for (Object cell : cells) {
            String text = text(cell);
            line.add(plain(text) ? text : quoted(guarded(text)));
        }
        Uncheck.run(() -> out.append(line.toString()).append('\n'));
    }

    static String withoutGuard(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    /** True of most cells, which then need not be tried against the patterns. */
    private static boolean plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c) && (i == 0 || (c != '-' && c != '.'))) {
                return false;
            }
        }
        return true;
    }

    private static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt()
                        && !NEGATIVE_NUMBER.matcher(text).matches()
                ? "'" + text
                : text;
    }

    private static String quoted(String text) {
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Labelled labelled) {
            return labelled.label();
        }
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (cell instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        if (cell instanceof Collection<?> values) {
            return values.stream().map(CsvWriter::text).collect(Collectors.joining(", "));
        }
        return cell == null ? "" : cell.toString();
    }
}

package org.billwright.limits;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.facts.Labelled;
import org.billwright.facts.Refusal;

/**
 * Every limit of the product. They protect a process, so they hold for the whole of it: a flag comes first, then the
 * environment, then the default.
 */
public enum Limit implements Labelled {
    UPLOAD("2GB", "Bytes in one request."),
    SEGMENT_LENGTH("10000", "Characters in one segment."),
    TRANSACTION_SEGMENTS("1000000", "Segments in one transaction."),
    TRANSACTION_ELEMENTS("2500000", "Elements in one transaction."),
    TRANSACTION_LENGTH("25000000", "Characters in one transaction."),
    FINDINGS("100", "Syntax findings listed for one transaction."),
    FILE_FINDINGS("1000", "Findings listed for a file and its envelopes."),
    WORKBOOK_MB("1024", "Megabytes of a workbook once it is unpacked."),
    TABLE_ROWS("100000", "Rows in one decision table."),
    FIRINGS("200000", "Rule firings in one decision, besides 20 for each fact."),
    WAIT_SECONDS("120", "Seconds that a change waits for its turn at the ledger."),
    CONNECTIONS("24", "Connections that one process holds to PostgreSQL, at least 4."),
    IDLE_SECONDS("30", "Seconds that a client may fall silent."),
    REQUESTS("100", "Requests under way of each kind: reads, dry runs, and the rest.");

    /** Puts the limits back as they were. */
    public interface Change extends AutoCloseable {
        @Override
        void close();
    }

    private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,8}");
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,9}) ?(|K|M|G)B?");
    private static final List<String> UNITS = List.of("", "K", "M", "G");
    private static final int BITS_PER_UNIT = 10;

    /** The longest envelope segment, a GS, has 71 characters. */
    private static final int SHORTEST_SEGMENT_LIMIT = 80;

    private static final Map<Limit, Long> VALUES = new ConcurrentHashMap<>();

    private final String usual;
    private final String description;

    Limit(String usual, String description) {
        this.usual = usual;
        this.description = description;
    }

    public long get() {
        return VALUES.computeIfAbsent(this, Limit::fromEnvironment);
    }

    /** For every limit but {@link #UPLOAD}, which may not fit. */
    public int count() {
        return Math.toIntExact(get());
    }

    /** Takes the value as it is written after the flag. */
    public Change set(String value) {
        Long before = VALUES.put(this, parse(flag(), value));
        return () -> VALUES.compute(this, (limit, now) -> before);
    }

    public String flag() {
        return "--max-" + label();
    }

    public String variable() {
        return "BILLWRIGHT_MAX_" + name();
    }

    /** The default, as it would be written after the flag. */
    public String usual() {
        return usual;
    }

    public String description() {
        return description;
    }

    private long fromEnvironment() {
        String value = System.getenv(variable());
        return parse(variable(), value == null || value.isBlank() ? usual : value);
    }

    private long parse(String source, String text) {
        String value = text.strip().toUpperCase(Locale.ROOT).replaceAll("[,_](?=\\d{3})", "");
        Matcher size = SIZE.matcher(value);
        if (this == UPLOAD) {
            if (!size.matches()) {
                throw Refusal.invalid(source + " must be a size such as 500MB or 2GB, not \"" + text + "\".");
            }
            int shift = BITS_PER_UNIT * UNITS.indexOf(size.group(2));
            return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE >> shift) << shift;
        }
        int least = this == SEGMENT_LENGTH ? SHORTEST_SEGMENT_LIMIT : 1;
        if (!COUNT.matcher(value).matches() || Long.parseLong(value) < least) {
            throw Refusal.invalid(
                    source + " must be a whole number from " + least + " to 999999999, not \"" + text + "\".");
        }
        return Long.parseLong(value);
    }
}

package org.billwright.limits;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every limit that an operator can move. They protect a process, so each has one value for the whole of it. */
public enum Limit {
    UPLOAD(1, 2L << 30, "Bytes in one request, and in its zips once they are unzipped"),
    ZIP_FILES(1, 10_000, "Files in the zips of one request"),
    /** The longest envelope segment, a GS, has 71 characters. */
    SEGMENT_LENGTH(80, 10_000, "Characters in one segment"),
    /** This and the next two leave room for a remittance of 100,000 lines with nine segments each. */
    TRANSACTION_SEGMENTS(1, 1_000_000, "Segments in one transaction"),
    TRANSACTION_ELEMENTS(1, 2_500_000, "Elements in one transaction"),
    TRANSACTION_LENGTH(1, 25_000_000, "Characters in one transaction"),
    SYNTAX_FINDINGS(1, 100, "Syntax findings listed for one transaction"),
    FINDINGS(1, 1_000, "Warnings of one check listed for one transaction"),
    FILE_FINDINGS(1, 1_000, "Findings listed for a file and its envelopes"),
    WORKBOOK_MB(1, 1_024, "Megabytes of a workbook once it is unpacked"),
    TABLE_ROWS(1, 100_000, "Rows in one decision table"),
    /** Far more than any sound decision needs, yet reached within seconds by a rule that feeds itself. */
    FIRINGS(1, 200_000, "Rule firings in one decision, besides 20 for each fact"),
    CERTIFICATION_ITEMS(1, 10_000, "Transactions and lines in one certification"),
    CERTIFICATION_MB(1, 100, "Megabytes given to a kept certification at once, unzipped"),
    REQUESTS(1, 100, "Requests under way of each kind: reads, dry runs, and other posts"),
    IDLE_SECONDS(1, 30, "Seconds for which a client may fall silent"),
    WAIT_SECONDS(0, 120, "Seconds for which a change waits its turn at the ledger"),
    CONNECTIONS(4, 24, "Connections of one process to PostgreSQL");

    /** Puts the limit back as it was. */
    public interface Change extends AutoCloseable {
        @Override
        void close();
    }

    private static final Pattern NUMBER = Pattern.compile("(\\d{1,10}) ?(?:([KMG])I?)?(B?)");
    private static final String UNITS = "KMG";
    private static final int BITS_PER_UNIT = 10;
    private static final Map<Limit, Long> CHANGED = new ConcurrentHashMap<>();

    private final long least;
    private final long usual;
    private final String description;

    Limit(long least, long usual, String description) {
        this.least = least;
        this.usual = usual;
        this.description = description;
    }

    public long get() {
        return CHANGED.getOrDefault(this, usual);
    }

    /** For every limit but {@link #UPLOAD}, which may not fit. */
    public int count() {
        return Math.toIntExact(get());
    }

    /**
     * Takes the value as it is written after the flag.
     *
     * @throws IllegalArgumentException whose message ends a sentence that starts with the flag
     */
    public Change set(String value) {
        Long before = CHANGED.put(this, parse(value));
        return () -> CHANGED.compute(this, (limit, now) -> before);
    }

    public String flag() {
        return "--max-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The value in force, as it could be written after the flag. */
    public String shown() {
        for (int unit = UNITS.length(); this == UPLOAD && unit > 0; unit--) {
            if (Long.numberOfTrailingZeros(get()) >= BITS_PER_UNIT * unit) {
                return (get() >> (BITS_PER_UNIT * unit)) + UNITS.substring(unit - 1, unit) + "B";
            }
        }
        return String.format(Locale.ROOT, "%,d", get());
    }

    public String description() {
        return description;
    }

    private long parse(String text) {
        Matcher number = NUMBER.matcher(text.strip().toUpperCase(Locale.ROOT).replaceAll("[,_](?=\\d{3})", ""));
        if (number.matches()
                && (this == UPLOAD
                        || (number.group(2) == null && number.group(3).isEmpty()))) {
            long value = Long.parseLong(number.group(1));
            int shift = number.group(2) == null ? 0 : BITS_PER_UNIT * (UNITS.indexOf(number.group(2)) + 1);
            if (value >= least && value <= most() >> shift) {
                return value << shift;
            }
        }
        throw new IllegalArgumentException((this == UPLOAD
                        ? "must be a size such as 500MB or 2GB"
                        : String.format(Locale.ROOT, "must be a whole number from %d to %,d", least, most()))
                + ", not \"" + text + "\".");
    }

    /** Threads and milliseconds are counted in an int. */
    private long most() {
        return switch (this) {
            case UPLOAD -> Long.MAX_VALUE;
            case REQUESTS, CONNECTIONS -> 10_000;
            case IDLE_SECONDS, WAIT_SECONDS -> 1_000_000;
            default -> 1_000_000_000;
        };
    }
}

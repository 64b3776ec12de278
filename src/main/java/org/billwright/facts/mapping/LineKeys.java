package org.billwright.facts.mapping;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.billwright.facts.Fingerprint;
import org.jspecify.annotations.Nullable;

/** Gives the lines of one transaction the keys by which a resend of them is recognised. */
final class LineKeys {
    private static final int DIGITS = 16;

    private final Map<String, Integer> occurrences = new HashMap<>();
    private long sum;

    /** Two lines may be alike, such as two equal payments on one day, so a key says which of them this is. */
    String next(@Nullable Object... content) {
        Fingerprint fingerprint = new Fingerprint();
        for (Object part : content) {
            fingerprint.add(part);
        }
        String key = fingerprint.hex(DIGITS);
        sum += HexFormat.fromHexDigitsToLong(key);
        int occurrence = occurrences.merge(key, 1, Integer::sum);
        return occurrence == 1 ? key : key + "-" + occurrence;
    }

    /** A key for the lines so far, in whatever order, together with these values of the heading. */
    String whole(@Nullable Object... heading) {
        return new Fingerprint().add(sum).add(Arrays.asList(heading)).hex(DIGITS);
    }
}

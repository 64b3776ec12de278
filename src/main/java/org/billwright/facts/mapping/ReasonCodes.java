package org.billwright.facts.mapping;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.x12.Segment;
import org.billwright.x12.validate.X12Dictionary;
import org.jspecify.annotations.Nullable;

/** Puts the reason codes of a partner's answer into words. */
public final class ReasonCodes {

    /** A 997 may list thousands of faults in one transaction, and an 824 a hundred notes. */
    private static final int MAX_LENGTH = 400;

    private ReasonCodes() {}

    /** For a TA105 of 006, "006 (Invalid sender id)". */
    public static String ofInterchange(String code) {
        return join(Stream.of(named(code, X12Dictionary.code("TA1", 5, code))));
    }

    /** The element's code with its meaning. A 999 has the codes of a 997, under IK for AK. */
    static String code(Segment segment, int n) {
        return named(segment.get(n), X12Dictionary.code(segment.id().replace("IK", "AK"), n, segment.get(n)));
    }

    static String join(Stream<String> parts) {
        String all = parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
        return all.isEmpty() ? "none is given" : StringUtils.abbreviate(all, MAX_LENGTH);
    }

    private static String named(String code, @Nullable String meaning) {
        return meaning == null ? code : code + " (" + meaning + ")";
    }
}

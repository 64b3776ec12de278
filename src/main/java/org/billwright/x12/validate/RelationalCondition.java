package org.billwright.x12.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.SyntaxFaultKind;

/** A condition among a segment's elements. One that no guide has confirmed warns, and stays out of the 997. */
record RelationalCondition(Kind kind, List<Integer> elements, boolean confirmed) {
    enum Kind {
        /** At least one. */
        ANY,
        /** Exactly one of two. */
        EITHER,
        /** Both or neither. */
        PAIRED,
        /** The first needs the second. */
        IF
    }

    static RelationalCondition parse(String line) {
        List<String> words = Arrays.asList(line.split(" ", -1));
        return new RelationalCondition(
                Kind.valueOf(words.get(0).replace("?", "").toUpperCase(Locale.ROOT)),
                words.stream().skip(1).map(Integer::valueOf).toList(),
                !words.get(0).endsWith("?"));
    }

    void check(Segment segment, SyntaxFaultCollector faults) {
        int first = elements.get(0);
        int second = elements.get(1);
        boolean hasFirst = has(segment, first);
        boolean hasSecond = has(segment, second);
        boolean needsOne = kind == Kind.ANY || kind == Kind.EITHER;
        if (needsOne && !hasFirst && !hasSecond && elements.stream().noneMatch(n -> has(segment, n))) {
            String choices = elements.stream()
                    .map(n -> X12Dictionary.label(segment.id(), n))
                    .collect(Collectors.joining(" or "));
            report(SyntaxFaultKind.CONDITIONAL_ELEMENT_MISSING, segment, first, "needs " + choices, faults);
        } else if (kind == Kind.EITHER && hasFirst && hasSecond) {
            String both = X12Dictionary.label(segment.id(), first) + " or " + X12Dictionary.label(segment.id(), second);
            report(SyntaxFaultKind.EXCLUSION_BROKEN, segment, second, "may have " + both + ", but not both", faults);
        } else if (!needsOne && hasFirst && !hasSecond) {
            reportLacking(segment, first, second, faults);
        } else if (kind == Kind.PAIRED && hasSecond && !hasFirst) {
            reportLacking(segment, second, first, faults);
        }
    }

    private static boolean has(Segment segment, int n) {
        return !segment.get(n).isEmpty();
    }

    private void reportLacking(Segment segment, int present, int absent, SyntaxFaultCollector faults) {
        String what = "has " + X12Dictionary.label(segment.id(), present) + ", so it also needs "
                + X12Dictionary.label(segment.id(), absent);
        report(SyntaxFaultKind.CONDITIONAL_ELEMENT_MISSING, segment, absent, what, faults);
    }

    private void report(SyntaxFaultKind fault, Segment segment, int n, String what, SyntaxFaultCollector faults) {
        String message = "Segment " + segment.position() + " " + what + ".";
        if (confirmed) {
            faults.error(fault, Location.of(segment, n), message + " The sender must correct it.");
        } else {
            faults.warn(
                    SyntaxFaultKind.IRREGULAR,
                    Location.of(segment, n),
                    message + " This rule of X12 is unconfirmed: check it against the partner's guide.");
        }
    }
}

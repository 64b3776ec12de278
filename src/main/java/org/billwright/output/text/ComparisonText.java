package org.billwright.output.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.Comparison.Entry;
import org.billwright.certification.scenarios.Comparison.Gap;

/** A comparison of two utilities as text. */
public final class ComparisonText {
    private ComparisonText() {}

    public static String text(Comparison comparison) {
        WrappedText text = new WrappedText()
                .line("What a supplier certified with " + comparison.certifiedWith() + " still owes "
                        + comparison.utility() + ", phase " + comparison.phase())
                .line(Arrays.stream(Gap.values())
                        .map(gap -> with(gap, comparison).size() + " " + gap.label())
                        .collect(Collectors.joining(", ")));
        int indent = WrappedText.indentFor(comparison.scenarios().stream().map(Entry::id));
        for (Gap gap : Gap.values()) {
            List<Entry> entries = with(gap, comparison);
            if (entries.isEmpty()) {
                continue;
            }
            text.heading(heading(gap, comparison));
            if (gap == Gap.COVERED || gap == Gap.EXCLUDED) {
                text.item("", 2, entries.stream().map(Entry::id).collect(Collectors.joining(", ")));
            } else {
                entries.forEach(entry ->
                        text.item("  " + entry.id(), indent, entry.title()).item("", indent, entry.reason()));
            }
        }
        return text.notes(comparison.notes()).questions(comparison.questions()).toString();
    }

    private static String heading(Gap gap, Comparison comparison) {
        return switch (gap) {
            case OWED -> "Still owed";
            case DIFFERS -> "Tested before, but not in full";
            case UNDETERMINED -> "Undetermined";
            case OPTIONAL -> "Optional";
            case COVERED -> "Already passed with " + comparison.certifiedWith();
            case EXCLUDED -> "Not asked by " + comparison.utility();
        };
    }

    private static List<Entry> with(Gap gap, Comparison comparison) {
        return comparison.scenarios().stream()
                .filter(entry -> entry.gap() == gap)
                .toList();
    }
}

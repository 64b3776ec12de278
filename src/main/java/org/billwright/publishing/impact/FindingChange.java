package org.billwright.publishing.impact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.jspecify.annotations.Nullable;

/** A finding that a draft adds, takes away or alters. Null means that the check found nothing. */
public record FindingChange(
        String check, @Nullable Answer before, @Nullable Answer after) {
    public record Answer(
            Outcome outcome,
            @Nullable String code,
            @Nullable String rule,
            String message) {
        static Answer of(Finding finding) {
            return new Answer(finding.outcome(), finding.code(), finding.rule(), finding.message());
        }

        /** Such as "reject SUM", or "warn". */
        public static String brief(@Nullable Answer answer) {
            return answer == null
                    ? "no finding"
                    : (answer.outcome.label() + " " + Objects.toString(answer.code, "")).strip();
        }
    }

    /** The draft's message, or that of the finding that the draft does away with. */
    public String message() {
        return Objects.requireNonNullElse(after, before).message();
    }

    /** The row that decided is left out of the comparison, since adding one row renumbers those below it. */
    static List<FindingChange> between(List<Finding> before, List<Finding> after) {
        Map<List<?>, List<Finding>> lost = new LinkedHashMap<>();
        for (Finding finding : without(before, after)) {
            lost.computeIfAbsent(place(finding), place -> new ArrayList<>()).add(finding);
        }
        List<FindingChange> changes = new ArrayList<>();
        for (Finding finding : without(after, before)) {
            List<Finding> there = lost.getOrDefault(place(finding), List.of());
            changes.add(new FindingChange(
                    finding.check(), there.isEmpty() ? null : Answer.of(there.remove(0)), Answer.of(finding)));
        }
        lost.values().stream()
                .flatMap(List::stream)
                .forEach(finding -> changes.add(new FindingChange(finding.check(), Answer.of(finding), null)));
        return changes;
    }

    private static List<Finding> without(List<Finding> findings, List<Finding> others) {
        Function<Finding, List<?>> substance =
                finding -> Arrays.asList(place(finding), finding.outcome(), finding.code(), finding.message());
        Map<List<?>, Integer> matches = new HashMap<>();
        others.forEach(other -> matches.merge(substance.apply(other), 1, Integer::sum));
        List<Finding> left = new ArrayList<>();
        for (Finding finding : findings) {
            if (matches.merge(substance.apply(finding), -1, Integer::sum) < 0) {
                left.add(finding);
            }
        }
        return left;
    }

    private static List<?> place(Finding finding) {
        return Arrays.asList(finding.check(), finding.line(), finding.segment(), finding.element());
    }
}

package org.billwright.rules;

import java.util.Collections;
import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.facts.Verdict;
import org.billwright.rules.facts.PartVerdicts;

/** Asks the rules of transaction-verdicts.drl what the verdicts on a heading and its lines come to. */
public final class VerdictRules {
    private VerdictRules() {}

    /** Unchecked if no rule gives one. */
    public static Verdict ofTransaction(Rules rules, Kind kind, Verdict heading, List<Verdict> lines) {
        if (lines.isEmpty()) {
            return heading;
        }
        PartVerdicts parts = new PartVerdicts(
                kind,
                heading,
                lines.size(),
                Collections.frequency(lines, Verdict.REJECTED),
                Collections.frequency(lines, Verdict.HELD));
        return rules.decide("billwright.verdicts", List.of(parts), Verdict.class).stream()
                .findFirst()
                .orElse(Verdict.UNCHECKED);
    }
}

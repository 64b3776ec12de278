package org.billwright.ledger.evaluations;

import java.util.Map;
import org.billwright.facts.Verdict;

/** How many of a file's transactions got each verdict. */
public record Counts(int accepted, int partial, int held, int rejected, int unchecked) {
    public static final Counts NONE = new Counts(0, 0, 0, 0, 0);

    static Counts of(Map<Verdict, Integer> counts) {
        return new Counts(
                counts.getOrDefault(Verdict.ACCEPTED, 0),
                counts.getOrDefault(Verdict.PARTIAL, 0),
                counts.getOrDefault(Verdict.HELD, 0),
                counts.getOrDefault(Verdict.REJECTED, 0),
                counts.getOrDefault(Verdict.UNCHECKED, 0));
    }

    public int of(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED -> accepted;
            case PARTIAL -> partial;
            case HELD -> held;
            case REJECTED -> rejected;
            case UNCHECKED -> unchecked;
        };
    }

    public Counts plus(Counts other) {
        return new Counts(
                accepted + other.accepted,
                partial + other.partial,
                held + other.held,
                rejected + other.rejected,
                unchecked + other.unchecked);
    }

    public int total() {
        return accepted + partial + held + rejected + unchecked;
    }
}

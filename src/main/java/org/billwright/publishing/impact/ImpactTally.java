package org.billwright.publishing.impact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.billwright.facts.Money;
import org.billwright.facts.Verdict;
import org.billwright.publishing.impact.FindingChange.Answer;
import org.billwright.publishing.impact.Impact.CheckCount;
import org.billwright.publishing.impact.Impact.VerdictCount;
import org.jspecify.annotations.Nullable;

/** Counts every change, and keeps only the first of them, so that memory does not grow with the ledger. */
final class ImpactTally {
    record Sum(long transactions, BigDecimal dollars) {
        Sum plus(Sum other) {
            return new Sum(transactions + other.transactions, dollars.add(other.dollars));
        }
    }

    private record VerdictKey(Verdict before, Verdict after) {}

    private record CheckKey(String check, @Nullable String utility, String before, String after) {}

    private static final int MAX_LISTED = 1_000;

    private final List<TransactionChange> kept = new ArrayList<>();
    private final Map<VerdictKey, Sum> byVerdict = new HashMap<>();
    private final Map<CheckKey, Sum> byCheck = new HashMap<>();

    void add(TransactionChange change) {
        Sum one = new Sum(1, Money.cents(change.dollars()));
        byVerdict.merge(new VerdictKey(change.before(), change.after()), one, Sum::plus);
        change.findings().stream()
                .map(finding -> new CheckKey(
                        finding.check(),
                        change.utility(),
                        Answer.brief(finding.before()),
                        Answer.brief(finding.after())))
                .distinct()
                .forEach(check -> byCheck.merge(check, one, Sum::plus));
        if (kept.size() < MAX_LISTED) {
            kept.add(change);
        }
    }

    Sum total() {
        return byVerdict.values().stream().reduce(new Sum(0, Money.cents(BigDecimal.ZERO)), Sum::plus);
    }

    List<TransactionChange> first() {
        return List.copyOf(kept);
    }

    List<VerdictCount> byVerdict() {
        List<VerdictCount> counts = new ArrayList<>();
        byVerdict.forEach(
                (key, sum) -> counts.add(new VerdictCount(key.before, key.after, sum.transactions, sum.dollars)));
        counts.sort(Comparator.comparing(VerdictCount::before).thenComparing(VerdictCount::after));
        return counts;
    }

    List<CheckCount> byCheck() {
        List<CheckCount> counts = new ArrayList<>();
        byCheck.forEach((key, sum) -> counts.add(
                new CheckCount(key.check, key.utility, key.before, key.after, sum.transactions, sum.dollars)));
        counts.sort(Comparator.comparing(CheckCount::check)
                .thenComparing(count -> Objects.toString(count.utility(), ""))
                .thenComparing(CheckCount::before)
                .thenComparing(CheckCount::after));
        return counts;
    }
}

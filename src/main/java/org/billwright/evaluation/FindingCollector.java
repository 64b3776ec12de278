package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Line;
import org.billwright.facts.Outcome;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.limits.Limit;
import org.billwright.replies.EvaluatedTransaction;
import org.billwright.rules.facts.Fault;
import org.billwright.rules.facts.Ruling;
import org.billwright.x12.Delimiters;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** Turns one transaction's rulings into its findings, and keeps those that its sender must be told of. */
final class FindingCollector {
    /** For each check, of the findings that stop nothing. Every reject and hold is kept, since each needs an answer. */
    private final int maxPerCheck = Limit.FINDINGS.count();

    private record CheckOutcome(String check, Outcome outcome) {}

    private final TransactionSet set;
    private final Recording recording;
    private final List<Finding> findings;
    private final List<EvaluatedTransaction.ReplyReason> objections = new ArrayList<>();
    private final Map<CheckOutcome, Integer> counts = new LinkedHashMap<>();

    FindingCollector(TransactionSet set, Recording recording, List<Finding> syntax) {
        this.set = set;
        this.recording = recording;
        this.findings = syntax;
    }

    void add(Item item, @Nullable Line line, List<Ruling> rulings) {
        for (Ruling ruling : rulings) {
            boolean stops = ruling.outcome() == Outcome.REJECT || ruling.outcome() == Outcome.HOLD;
            if (stops
                    || counts.merge(new CheckOutcome(ruling.check(), ruling.outcome()), 1, Integer::sum)
                            <= maxPerCheck) {
                findings.add(finding(ruling, item, set.delimiters(), recording));
            }
            if (ruling.instruction() != null) {
                objections.add(new EvaluatedTransaction.ReplyReason(line, ruling));
            }
        }
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    List<Finding> findings() {
        List<Finding> all = new ArrayList<>(findings);
        counts.forEach((remark, count) -> {
            if (count > maxPerCheck) {
                all.add(Finding.of(
                        remark.check,
                        remark.outcome,
                        (count - maxPerCheck) + " more findings like the " + maxPerCheck + " above are left out."));
            }
        });
        return all;
    }

    List<EvaluatedTransaction.ReplyReason> objections() {
        return objections;
    }

    /** The item and the delimiters are null for a ruling on the file. */
    static Finding finding(Ruling ruling, @Nullable Item item, @Nullable Delimiters delimiters, Recording recording) {
        Fault fault = ruling.fault();
        Segment segment = fault.place().segment();
        return new Finding(
                ruling.check(),
                ruling.outcome(),
                ruling.code(),
                segment == null ? null : segment.position(),
                fault.place().element(),
                item == null ? null : item.account(),
                ruling.rule(),
                ruling.message(),
                segment == null || delimiters == null ? null : segment.asSent(delimiters),
                item == null || item.whole() ? null : item.line(),
                fault.evidence() == null ? null : recording.evidence(fault.evidence()),
                fault.remedy());
    }
}

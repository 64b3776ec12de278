package org.billwright.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.TransactionResult;

/** What the product made of one transaction. Each assertion allows no fault beside the one it names. */
public record TransactionAssert(TransactionResult result) {
    /** As in {@code reject invoice-total SUM}. A warning's code goes to nobody, so it is left out. */
    public static String summary(Finding finding) {
        boolean coded =
                finding.code() != null && (finding.outcome() == Outcome.REJECT || finding.outcome() == Outcome.HOLD);
        return finding.outcome().label() + " " + finding.check() + (coded ? " " + finding.code() : "");
    }

    public Verdict verdict() {
        return result.verdict();
    }

    public List<Finding> findings() {
        return result.findings();
    }

    /** Every reject, hold and warning. */
    public List<Finding> faults() {
        return findings().stream()
                .filter(found -> found.outcome() != Outcome.NOT_CHECKED)
                .toList();
    }

    public Finding fault() {
        assertThat(faults()).as("%s", this).hasSize(1);
        return faults().get(0);
    }

    public TransactionAssert isClean() {
        return has(Verdict.ACCEPTED);
    }

    public TransactionAssert warns(String check) {
        return has(Verdict.ACCEPTED, "warn " + check);
    }

    public TransactionAssert isRejected(String check, String code) {
        return has(Verdict.REJECTED, "reject " + check + " " + code);
    }

    public TransactionAssert isHeld(String check, String code) {
        return has(Verdict.HELD, "hold " + check + " " + code);
    }

    public TransactionAssert hasRejectedLine(String check, String code, String lineAccount) {
        has(Verdict.PARTIAL, "reject " + check + " " + code);
        assertThat(fault().account()).as("%s", this).isEqualTo(lineAccount);
        return this;
    }

    public TransactionAssert hasChecked(String check) {
        assertThat(findings()).as("%s", this).noneMatch(found -> found.check().equals(check));
        return this;
    }

    public TransactionAssert hasNotChecked(String check) {
        assertThat(findings()).as("%s", this).map(TransactionAssert::summary).contains("not-checked " + check);
        return this;
    }

    public TransactionAssert has(Verdict expected, String... summaries) {
        assertThat(faults()).as("%s", this).map(TransactionAssert::summary).containsExactlyInAnyOrder(summaries);
        assertThat(verdict()).as("%s", this).isEqualTo(expected);
        return this;
    }

    @Override
    public String toString() {
        return "%s %s is %s: %s"
                .formatted(
                        result.set(),
                        result.reference(),
                        verdict().label(),
                        findings().stream()
                                .map(found -> summary(found) + " (" + found.message() + ")")
                                .toList());
    }
}

package org.billwright.output.text;

import static org.billwright.output.Formats.count;
import static org.billwright.publishing.ChangeDescriptions.oneLine;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.facts.Verdict;
import org.billwright.output.Formats;
import org.billwright.publishing.ChangeDescriptions;
import org.billwright.publishing.impact.DateRange;
import org.billwright.publishing.impact.FindingChange;
import org.billwright.publishing.impact.FindingChange.Answer;
import org.billwright.publishing.impact.Impact;
import org.billwright.publishing.impact.ScenarioChange;
import org.billwright.publishing.impact.TransactionChange;
import org.jspecify.annotations.Nullable;

/** An impact for a person to read: the sums first, then the transactions, then the scenarios. */
public final class ImpactText {
    private static final int MAX_FINDINGS = 5;

    private final Impact impact;
    private final WrappedText text = new WrappedText();

    private ImpactText(Impact impact) {
        this.impact = impact;
    }

    public static String of(Impact impact) {
        return new ImpactText(impact).write();
    }

    private String write() {
        text.item("", 0, headline());
        if (impact.basedOn() != impact.inForce()) {
            text.item(
                    "",
                    0,
                    "The draft is based on version " + impact.basedOn()
                            + ", so it also undoes what was published since. Merge it before you publish: tables export --merge.");
        }
        text.heading("The draft, against version " + impact.inForce())
                .line(ChangeDescriptions.difference(impact.difference()));
        if (impact.changed() > 0) {
            sums();
            transactions();
        }
        scenarios();
        return text.notes(impact.skipped().stream()
                        .map(file -> oneLine(file.file()) + " was left out. " + file.reason())
                        .toList())
                .toString();
    }

    private String headline() {
        DateRange range = impact.range();
        String when = (range.from() == null ? "" : " from " + range.from())
                + (range.to() == null ? "" : " up to " + range.to());
        if (impact.judged() == 0) {
            return "No transaction is recorded" + (when.isEmpty() ? "" : " as received" + when)
                    + ", so there was nothing to evaluate again.";
        }
        String scope = count(impact.judged(), "transaction") + " in " + count(impact.files(), "file")
                + (when.isEmpty() ? "" : " received" + when);
        return (impact.changed() == 0
                        ? "Of " + scope + ", none would get another answer."
                        : String.format(
                                Locale.US,
                                "Of %s, %,d would get another answer, worth %s.",
                                scope,
                                impact.changed(),
                                Formats.money(impact.dollars())))
                + " Nothing was recorded.";
    }

    private void sums() {
        text.heading("By verdict");
        impact.byVerdict().forEach(sum -> sum(verdicts(sum.before(), sum.after()), sum.transactions(), sum.dollars()));
        text.heading("By check and utility");
        impact.byCheck()
                .forEach(sum -> sum(
                        oneLine(sum.check() + ", " + Objects.toString(sum.utility(), "unknown utility") + ": "
                                + shift(sum.before(), sum.after())),
                        sum.transactions(),
                        sum.dollars()));
    }

    private void sum(String label, long transactions, BigDecimal dollars) {
        text.line(String.format(Locale.US, "  %,9d  %16s  %s", transactions, Formats.money(dollars), label));
    }

    private void transactions() {
        text.heading("Transactions");
        for (TransactionChange change : impact.transactions()) {
            text.line(oneLine("  %s %s%s%s: %s"
                    .formatted(
                            change.kind() == null ? change.set() : change.kind().words(),
                            Objects.toString(change.reference(), "number " + change.transaction()),
                            change.account() == null ? "" : ", account " + change.account(),
                            change.amount() == null ? "" : ", " + Formats.money(change.amount()),
                            verdicts(change.before(), change.after()))));
            text.line(oneLine("      %s, received %s in %s%s"
                    .formatted(
                            Objects.toString(change.utility(), "unknown utility"),
                            change.received(),
                            change.file(),
                            change.test() ? " as a test" : "")));
            change.findings().stream().limit(MAX_FINDINGS).forEach(this::finding);
            more(change.findings().size() - MAX_FINDINGS, "      ", "more finding");
        }
        more(impact.changed() - impact.transactions().size(), "  ", "more transaction");
    }

    private void finding(FindingChange change) {

        text.item(
                "",
                6,
                oneLine(change.check() + ": " + shift(Answer.brief(change.before()), Answer.brief(change.after()))
                        + ". " + change.message()));
    }

    private void more(long left, String margin, String thing) {
        if (left > 0) {
            text.line(margin + "... and " + count(left, thing) + ". --format csv lists them all.");
        }
    }

    private void scenarios() {
        text.heading("Certification scenarios");
        Map<String, List<String>> groups = impact.scenarios().stream()
                .collect(Collectors.groupingBy(
                        change -> change.utility() + ", " + label(change.before()) + " -> " + label(change.after()),
                        LinkedHashMap::new,
                        Collectors.mapping(ScenarioChange::scenario, Collectors.toList())));
        groups.forEach((group, ids) -> text.line("  " + oneLine(group))
                .item("", 6, ids.stream().distinct().collect(Collectors.joining(", "))));
        if (groups.isEmpty()) {
            text.line("  The same ones apply.");
        }
    }

    private static String verdicts(Verdict before, Verdict after) {
        return (before == after ? "still " : before.label() + " -> ") + after.label();
    }

    private static String shift(String before, String after) {
        return before.equals(after) ? after + " with another message" : before + " -> " + after;
    }

    private static String label(@Nullable Applicability applicability) {
        return applicability == null ? "not listed" : applicability.label();
    }
}

package org.billwright.web.console.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.facts.Finding;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.rules.Rules;
import org.billwright.web.console.ui.Breadcrumb;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.jspecify.annotations.Nullable;

/**
 * A finding with the ways to what decided it.
 *
 * @param row the table row that decided, if a row did
 * @param rules the rules that found the fault, if any name it
 * @param evidence the earlier transaction that it rests on
 */
record FindingView(
        Finding finding,
        @Nullable Breadcrumb row,
        @Nullable ConsoleUrl rules,
        @Nullable TransactionSummary evidence) {

    /** @param ruleSet the version that judged */
    static List<FindingView> of(List<Finding> findings, String ruleSet, Rules rules, ResultFinder finder) {
        Map<Finding.Evidence, Optional<TransactionSummary>> earlier = new HashMap<>();
        return findings.stream()
                .map(finding -> new FindingView(
                        finding,
                        ConsoleUrls.row(finding.rule(), ruleSet),
                        rules(finding, rules),
                        finding.evidence() == null
                                ? null
                                : earlier.computeIfAbsent(finding.evidence(), finder::find)
                                        .orElse(null)))
                .toList();
    }

    private static @Nullable ConsoleUrl rules(Finding finding, Rules rules) {
        return Stream.of(finding.rule(), finding.check())
                .filter(word -> word != null && RulePages.names(rules, word))
                .findFirst()
                .map(word -> ConsoleUrl.to("/rules").with("name", word))
                .orElse(null);
    }
}

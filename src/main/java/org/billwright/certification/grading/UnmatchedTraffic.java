package org.billwright.certification.grading;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.billwright.certification.exchange.AccountTraffic;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.scenarios.Scenario;

/**
 * What is wrong with traffic that is on no worksheet. Its scenario may have passed on another account since, and the
 * failed attempt must not vanish for that.
 */
final class UnmatchedTraffic {
    private static final int MAX_ACCOUNTS = 20;

    private static final Comparator<ScenarioMatch> NEAREST = Comparator.comparingInt(
                    (ScenarioMatch match) -> -match.frames().fit())
            .thenComparingLong(match -> match.frames().steps().stream()
                    .filter(step -> !step.status().settled())
                    .count());

    private final ScenarioMatchers matchers;
    private final List<Scenario> scenarios;
    private final Set<TransactionPart> unmatched;

    UnmatchedTraffic(ScenarioMatchers matchers, List<Scenario> scenarios, Collection<TransactionPart> unmatched) {
        this.matchers = matchers;
        this.scenarios = scenarios;
        this.unmatched = Set.copyOf(unmatched);
    }

    /** At most one for each account. One that is merely surplus draws none. */
    List<String> warnings(List<AccountTraffic> accounts) {
        return accounts.stream()
                .filter(traffic ->
                        traffic.account() != null && traffic.own().stream().anyMatch(unmatched::contains))
                .limit(MAX_ACCOUNTS)
                .flatMap(traffic -> nearest(traffic).flatMap(this::warning).stream())
                .toList();
    }

    private Optional<ScenarioMatch> nearest(AccountTraffic traffic) {
        return scenarios.stream()
                .flatMap(scenario -> matchers.nearest(scenario, traffic).stream())
                .filter(match -> match.frames().parts().anyMatch(unmatched::contains))
                .min(NEAREST);
    }

    private Optional<String> warning(ScenarioMatch match) {
        return match.frames().steps().stream()
                .filter(step -> !step.status().settled()
                        && step.result().alike()
                        && step.part().anyMatch(unmatched::contains))
                .findFirst()
                .map(step ->
                        "The account %s has a transaction that is on no worksheet, and would not pass as %s of %s, which it comes nearest to: %s. %s"
                                .formatted(
                                        match.matcher().traffic().account(),
                                        step.frame().id(),
                                        match.scenario().id(),
                                        Citation.of(Objects.requireNonNull(step.exhibit())
                                                        .message())
                                                .words(),
                                        String.join(" ", step.result().problems())));
    }
}

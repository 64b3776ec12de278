package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.billwright.certification.exchange.AccountTraffic;
import org.billwright.certification.exchange.PartnerExchange;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.scenarios.Scenario;

/**
 * Decides which account is used for which scenario. Any account that passes one will do. A scenario that none passes is shown
 * with an account only if it explains that account's traffic as well as any other open scenario does, so that one
 * plain month does not appear as a failed attempt at everything.
 */
final class AccountAssigner {
    private final GradingRequest request;
    private final PartnerExchange exchange;
    private final ScenarioMatchers matchers;
    private final Map<String, ScenarioMatch> assigned = new HashMap<>();
    private final Set<TransactionPart> explained = new HashSet<>();

    AccountAssigner(GradingRequest request, PartnerExchange exchange, ScenarioMatchers matchers) {
        this.request = request;
        this.exchange = exchange;
        this.matchers = matchers;
    }

    /** By scenario id. */
    Map<String, ScenarioMatch> assign(List<Scenario> scenarios) {
        assignPassing(scenarios);
        Map<Boolean, List<Scenario>> passed =
                scenarios.stream().collect(Collectors.partitioningBy(scenario -> assigned.containsKey(scenario.id())));
        assignOpen(
                passed.getOrDefault(false, List.of()),
                request.only().isEmpty() ? passed.getOrDefault(true, List.of()) : List.of());
        scenarios.forEach(scenario -> assigned.computeIfAbsent(scenario.id(), id -> matchers.blank(scenario)));
        return assigned;
    }

    boolean explains(TransactionPart part) {
        return explained.contains(part);
    }

    /**
     * The scenario with fewest accounts to choose from goes first, which leaves the plain account to the plain scenario. Real
     * traffic goes before a rehearsal's.
     */
    private void assignPassing(List<Scenario> scenarios) {
        scenarios.stream()
                .map(scenario -> matchers.of(scenario).stream()
                        .flatMap(matcher ->
                                matcher
                                        .passing()
                                        .map(matched -> new ScenarioMatch(scenario, matcher, matched))
                                        .stream())
                        .toList())
                .filter(matches -> !matches.isEmpty())
                .sorted(Comparator.comparingInt(List::size))
                .forEachOrdered(matches -> choose(Collections.min(
                        matches,
                        Comparator.comparing((ScenarioMatch match) -> match.frames()
                                        .parts()
                                        .anyMatch(part -> part.exchanged().rehearsal()))
                                .thenComparing(match -> match.frames().parts().anyMatch(explained::contains))
                                .thenComparingInt(match -> match.frames().remarks()))));
    }

    /** A scenario that has passed competes too: a first try at it, on another account, is no attempt at an open one. */
    private void assignOpen(List<Scenario> open, List<Scenario> passed) {
        Map<Optional<String>, List<ScenarioMatch>> byAccount = new LinkedHashMap<>();
        List<ScenarioMatch> eligible = new ArrayList<>();
        for (Scenario scenario : open) {
            for (ScenarioMatcher matcher : matchers.of(scenario)) {
                ScenarioMatch match = new ScenarioMatch(scenario, matcher, matcher.nearest());
                if (request.accounts().containsKey(scenario.id())
                        || match.frames().meant()) {
                    eligible.add(match);
                } else if (match.frames().parts().anyMatch(part -> !explained.contains(part))) {
                    byAccount
                            .computeIfAbsent(
                                    Optional.ofNullable(matcher.traffic().account()), none -> new ArrayList<>())
                            .add(match);
                }
            }
        }
        Set<TransactionPart> claimed =
                eligible.stream().flatMap(match -> match.frames().parts()).collect(Collectors.toSet());
        for (List<ScenarioMatch> matches : byAccount.values()) {
            AccountTraffic traffic = matches.get(0).matcher().traffic();
            if (traffic.account() != null) {
                passed.forEach(scenario -> matches.addAll(matchers.nearest(scenario, traffic)));
            }
            eligible.addAll(likeliest(matches, claimed));
        }
        for (Scenario scenario : open) {
            eligible.stream()
                    .filter(match -> match.scenario().id().equals(scenario.id()))
                    .min(Comparator.comparingInt(
                                    (ScenarioMatch match) -> -match.frames().weight())
                            .thenComparing(match -> match.frames().parts().anyMatch(explained::contains)))
                    .ifPresent(this::choose);
        }
    }

    /** Of one account's matches, those that fit best, and any other that accounts for a transaction which those leave over. */
    private List<ScenarioMatch> likeliest(List<ScenarioMatch> matches, Set<TransactionPart> claimed) {
        List<TransactionPart> own = matches.get(0).matcher().traffic().own();
        Set<TransactionPart> covered = own.stream()
                .filter(part -> explained.contains(part) || claimed.contains(part))
                .collect(Collectors.toCollection(HashSet::new));
        boolean asked = !request.only().isEmpty();
        List<ScenarioMatch> likeliest = new ArrayList<>();
        for (List<ScenarioMatch> tier : matches.stream()
                .collect(Collectors.groupingBy(match -> -match.frames().fit(), TreeMap::new, Collectors.toList()))
                .values()) {
            List<ScenarioMatch> distinctive = tier.stream()
                    .filter(match -> match.frames()
                            .distinctive()
                            .anyMatch(part -> !covered.contains(part) && !explained.contains(part)))
                    .toList();
            boolean nothingBetter =
                    covered.isEmpty() && (asked || tier.get(0).frames().fit() > 0);
            List<ScenarioMatch> chosen = distinctive.isEmpty() && nothingBetter ? tier : distinctive;
            if (!asked) {
                chosen = withOneFailure(chosen);
            }
            chosen.forEach(match -> match.frames().parts().forEach(covered::add));
            likeliest.addAll(chosen);
        }
        return likeliest;
    }

    /** One bad transaction is one failure: that of the scenario which has least still to come. */
    private static List<ScenarioMatch> withOneFailure(List<ScenarioMatch> matches) {
        Map<Boolean, List<ScenarioMatch>> failed = matches.stream()
                .collect(Collectors.partitioningBy(match -> match.frames().status() == Status.FAILED));
        List<ScenarioMatch> kept = new ArrayList<>(failed.getOrDefault(false, List.of()));
        Set<TransactionPart> failing = new HashSet<>();
        failed.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.comparingLong(match -> match.frames().gaps()))
                .forEachOrdered(match -> {
                    if (failing.addAll(match.frames().failing())
                            || match.frames().failing().isEmpty()) {
                        kept.add(match);
                    }
                });
        return kept;
    }

    private void choose(ScenarioMatch match) {
        assigned.put(match.scenario().id(), match);
        match.parts().forEach(part -> {
            explained.add(part);
            explained.addAll(exchange.rejectionsOf(part));
        });
    }
}

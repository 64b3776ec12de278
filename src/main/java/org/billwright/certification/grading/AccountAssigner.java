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
 * Decides which account plays which scenario. Any account that passes one will do. A scenario that none passes is shown
 * with an account only if it explains that account's traffic as well as any other open scenario does, so that one
 * plain month does not appear as a failed attempt at everything.
 */
final class AccountAssigner {
    private final GradingRequest request;
    private final PartnerExchange exchange;
    private final ScenarioMatchers matchers;
    private final Map<String, ScenarioMatch> cast = new HashMap<>();
    private final Set<TransactionPart> explained = new HashSet<>();

    AccountAssigner(GradingRequest request, PartnerExchange exchange, ScenarioMatchers matchers) {
        this.request = request;
        this.exchange = exchange;
        this.matchers = matchers;
    }

    /** By scenario id. */
    Map<String, ScenarioMatch> cast(List<Scenario> scenarios) {
        castPassing(scenarios);
        Map<Boolean, List<Scenario>> passed =
                scenarios.stream().collect(Collectors.partitioningBy(scenario -> cast.containsKey(scenario.id())));
        castOpen(
                passed.getOrDefault(false, List.of()),
                request.only().isEmpty() ? passed.getOrDefault(true, List.of()) : List.of());
        scenarios.forEach(scenario -> cast.computeIfAbsent(scenario.id(), id -> matchers.blank(scenario)));
        return cast;
    }

    boolean explains(TransactionPart part) {
        return explained.contains(part);
    }

    /** The scenario with fewest accounts to choose from goes first, which leaves the plain account to the plain scenario. */
    private void castPassing(List<Scenario> scenarios) {
        scenarios.stream()
                .map(scenario -> matchers.of(scenario).stream()
                        .flatMap(matcher ->
                                matcher
                                        .passing()
                                        .map(matched -> new ScenarioMatch(scenario, matcher, matched))
                                        .stream())
                        .toList())
                .filter(takes -> !takes.isEmpty())
                .sorted(Comparator.comparingInt(List::size))
                .forEachOrdered(takes -> choose(Collections.min(
                        takes,
                        Comparator.comparing((ScenarioMatch match) ->
                                        match.run().parts().anyMatch(explained::contains))
                                .thenComparingInt(match -> match.run().remarks()))));
    }

    /** A scenario that has passed competes too: a first try at it, on another account, is no attempt at an open one. */
    private void castOpen(List<Scenario> open, List<Scenario> passed) {
        Map<Optional<String>, List<ScenarioMatch>> byAccount = new LinkedHashMap<>();
        List<ScenarioMatch> eligible = new ArrayList<>();
        for (Scenario scenario : open) {
            for (ScenarioMatcher matcher : matchers.of(scenario)) {
                ScenarioMatch match = new ScenarioMatch(scenario, matcher, matcher.nearest());
                if (request.accounts().containsKey(scenario.id()) || match.run().meant()) {
                    eligible.add(match);
                } else if (match.run().parts().anyMatch(part -> !explained.contains(part))) {
                    byAccount
                            .computeIfAbsent(
                                    Optional.ofNullable(matcher.dossier().account()), none -> new ArrayList<>())
                            .add(match);
                }
            }
        }
        Set<TransactionPart> claimed =
                eligible.stream().flatMap(match -> match.run().parts()).collect(Collectors.toSet());
        for (List<ScenarioMatch> takes : byAccount.values()) {
            AccountTraffic traffic = takes.get(0).audition().dossier();
            if (traffic.account() != null) {
                passed.forEach(scenario -> takes.addAll(matchers.nearest(scenario, traffic)));
            }
            eligible.addAll(likeliest(takes, claimed));
        }
        for (Scenario scenario : open) {
            eligible.stream()
                    .filter(match -> match.scenario().id().equals(scenario.id()))
                    .min(Comparator.comparingInt(
                                    (ScenarioMatch match) -> -match.run().weight())
                            .thenComparing(match -> match.run().parts().anyMatch(explained::contains)))
                    .ifPresent(this::choose);
        }
    }

    /** Of one account's takes, those that fit best, and any other that accounts for a transaction which those leave over. */
    private List<ScenarioMatch> likeliest(List<ScenarioMatch> takes, Set<TransactionPart> claimed) {
        List<TransactionPart> own = takes.get(0).audition().dossier().own();
        Set<TransactionPart> covered = own.stream()
                .filter(part -> explained.contains(part) || claimed.contains(part))
                .collect(Collectors.toCollection(HashSet::new));
        boolean asked = !request.only().isEmpty();
        List<ScenarioMatch> likeliest = new ArrayList<>();
        for (List<ScenarioMatch> tier : takes.stream()
                .collect(Collectors.groupingBy(match -> -match.run().fit(), TreeMap::new, Collectors.toList()))
                .values()) {
            List<ScenarioMatch> telling = tier.stream()
                    .filter(match -> match.run()
                            .telling()
                            .anyMatch(part -> !covered.contains(part) && !explained.contains(part)))
                    .toList();
            boolean nothingBetter =
                    covered.isEmpty() && (asked || tier.get(0).run().fit() > 0);
            List<ScenarioMatch> chosen = telling.isEmpty() && nothingBetter ? tier : telling;
            if (!asked) {
                chosen = withOneFailure(chosen);
            }
            chosen.forEach(match -> match.run().parts().forEach(covered::add));
            likeliest.addAll(chosen);
        }
        return likeliest;
    }

    /** One bad transaction is one failure: that of the scenario which has least still to come. */
    private static List<ScenarioMatch> withOneFailure(List<ScenarioMatch> takes) {
        Map<Boolean, List<ScenarioMatch>> failed = takes.stream()
                .collect(Collectors.partitioningBy(match -> match.run().status() == Status.FAILED));
        List<ScenarioMatch> kept = new ArrayList<>(failed.getOrDefault(false, List.of()));
        Set<TransactionPart> blamed = new HashSet<>();
        failed.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.comparingLong(match -> match.run().gaps()))
                .forEachOrdered(match -> {
                    if (blamed.addAll(match.run().blamed())
                            || match.run().blamed().isEmpty()) {
                        kept.add(match);
                    }
                });
        return kept;
    }

    private void choose(ScenarioMatch match) {
        cast.put(match.scenario().id(), match);
        match.parts().forEach(part -> {
            explained.add(part);
            explained.addAll(exchange.refusalsOf(part));
        });
    }
}

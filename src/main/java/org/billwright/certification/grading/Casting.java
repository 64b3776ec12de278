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
import org.billwright.certification.exchange.Dossier;
import org.billwright.certification.exchange.Exchange;
import org.billwright.certification.exchange.Part;
import org.billwright.certification.scenarios.Scenario;

/**
 * Decides which account plays which scenario. Any account that passes one will do. A scenario that none passes is shown
 * with an account only if it explains that account's traffic as well as any other open scenario does, so that one
 * plain month does not appear as a failed attempt at everything.
 */
final class Casting {
    private final GradingRequest request;
    private final Exchange exchange;
    private final Auditions auditions;
    private final Map<String, Take> cast = new HashMap<>();
    private final Set<Part> explained = new HashSet<>();

    Casting(GradingRequest request, Exchange exchange, Auditions auditions) {
        this.request = request;
        this.exchange = exchange;
        this.auditions = auditions;
    }

    /** By scenario id. */
    Map<String, Take> cast(List<Scenario> scenarios) {
        castPassing(scenarios);
        Map<Boolean, List<Scenario>> passed =
                scenarios.stream().collect(Collectors.partitioningBy(scenario -> cast.containsKey(scenario.id())));
        castOpen(
                passed.getOrDefault(false, List.of()),
                request.only().isEmpty() ? passed.getOrDefault(true, List.of()) : List.of());
        scenarios.forEach(scenario -> cast.computeIfAbsent(scenario.id(), id -> auditions.blank(scenario)));
        return cast;
    }

    boolean explains(Part part) {
        return explained.contains(part);
    }

    /** The scenario with fewest accounts to choose from goes first, which leaves the plain account to the plain scenario. */
    private void castPassing(List<Scenario> scenarios) {
        scenarios.stream()
                .map(scenario -> auditions.of(scenario).stream()
                        .flatMap(audition -> audition.passing().map(run -> new Take(scenario, audition, run)).stream())
                        .toList())
                .filter(takes -> !takes.isEmpty())
                .sorted(Comparator.comparingInt(List::size))
                .forEachOrdered(takes -> choose(Collections.min(
                        takes,
                        Comparator.comparing((Take take) -> take.run().parts().anyMatch(explained::contains))
                                .thenComparingInt(take -> take.run().remarks()))));
    }

    /** A scenario that has passed competes too: a first try at it, on another account, is no attempt at an open one. */
    private void castOpen(List<Scenario> open, List<Scenario> passed) {
        Map<Optional<String>, List<Take>> byAccount = new LinkedHashMap<>();
        List<Take> eligible = new ArrayList<>();
        for (Scenario scenario : open) {
            for (Audition audition : auditions.of(scenario)) {
                Take take = new Take(scenario, audition, audition.nearest());
                if (request.accounts().containsKey(scenario.id()) || take.run().meant()) {
                    eligible.add(take);
                } else if (take.run().parts().anyMatch(part -> !explained.contains(part))) {
                    byAccount
                            .computeIfAbsent(
                                    Optional.ofNullable(audition.dossier().account()), none -> new ArrayList<>())
                            .add(take);
                }
            }
        }
        Set<Part> claimed =
                eligible.stream().flatMap(take -> take.run().parts()).collect(Collectors.toSet());
        for (List<Take> takes : byAccount.values()) {
            Dossier dossier = takes.get(0).audition().dossier();
            if (dossier.account() != null) {
                passed.forEach(scenario -> takes.addAll(auditions.nearest(scenario, dossier)));
            }
            eligible.addAll(likeliest(takes, claimed));
        }
        for (Scenario scenario : open) {
            eligible.stream()
                    .filter(take -> take.scenario().id().equals(scenario.id()))
                    .min(Comparator.comparingInt((Take take) -> -take.run().weight())
                            .thenComparing(take -> take.run().parts().anyMatch(explained::contains)))
                    .ifPresent(this::choose);
        }
    }

    /** Of one account's takes, those that fit best, and any other that accounts for a transaction which those leave over. */
    private List<Take> likeliest(List<Take> takes, Set<Part> claimed) {
        List<Part> own = takes.get(0).audition().dossier().own();
        Set<Part> covered = own.stream()
                .filter(part -> explained.contains(part) || claimed.contains(part))
                .collect(Collectors.toCollection(HashSet::new));
        boolean asked = !request.only().isEmpty();
        List<Take> likeliest = new ArrayList<>();
        for (List<Take> tier : takes.stream()
                .collect(Collectors.groupingBy(take -> -take.run().fit(), TreeMap::new, Collectors.toList()))
                .values()) {
            List<Take> telling = tier.stream()
                    .filter(take ->
                            take.run().telling().anyMatch(part -> !covered.contains(part) && !explained.contains(part)))
                    .toList();
            boolean nothingBetter =
                    covered.isEmpty() && (asked || tier.get(0).run().fit() > 0);
            List<Take> chosen = telling.isEmpty() && nothingBetter ? tier : telling;
            if (!asked) {
                chosen = withOneFailure(chosen);
            }
            chosen.forEach(take -> take.run().parts().forEach(covered::add));
            likeliest.addAll(chosen);
        }
        return likeliest;
    }

    /** One bad transaction is one failure: that of the scenario which has least still to come. */
    private static List<Take> withOneFailure(List<Take> takes) {
        Map<Boolean, List<Take>> failed = takes.stream()
                .collect(Collectors.partitioningBy(take -> take.run().status() == Status.FAILED));
        List<Take> kept = new ArrayList<>(failed.getOrDefault(false, List.of()));
        Set<Part> blamed = new HashSet<>();
        failed.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.comparingLong(take -> take.run().gaps()))
                .forEachOrdered(take -> {
                    if (blamed.addAll(take.run().blamed())
                            || take.run().blamed().isEmpty()) {
                        kept.add(take);
                    }
                });
        return kept;
    }

    private void choose(Take take) {
        cast.put(take.scenario().id(), take);
        take.parts().forEach(part -> {
            explained.add(part);
            explained.addAll(exchange.refusalsOf(part));
        });
    }
}

package org.billwright.certification.grading;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.billwright.certification.exchange.Dossier;
import org.billwright.certification.exchange.Part;
import org.billwright.certification.scenarios.Scenario;

/**
 * What is wrong with traffic that is on no worksheet. Its scenario may have passed on another account since, and the
 * failed attempt must not vanish for that.
 */
final class Leftovers {
    private static final int MOST_ACCOUNTS = 20;

    private static final Comparator<Take> NEAREST = Comparator.comparingInt(
                    (Take take) -> -take.run().fit())
            .thenComparingLong(take -> take.run().steps().stream()
                    .filter(step -> !step.status().settled())
                    .count());

    private final Auditions auditions;
    private final List<Scenario> scenarios;
    private final Set<Part> unmatched;

    Leftovers(Auditions auditions, List<Scenario> scenarios, Collection<Part> unmatched) {
        this.auditions = auditions;
        this.scenarios = scenarios;
        this.unmatched = Set.copyOf(unmatched);
    }

    /** At most one for each account. One that is merely surplus draws none. */
    List<String> warnings(List<Dossier> dossiers) {
        return dossiers.stream()
                .filter(dossier ->
                        dossier.account() != null && dossier.own().stream().anyMatch(unmatched::contains))
                .limit(MOST_ACCOUNTS)
                .flatMap(dossier -> nearest(dossier).flatMap(this::warning).stream())
                .toList();
    }

    private Optional<Take> nearest(Dossier dossier) {
        return scenarios.stream()
                .flatMap(scenario -> auditions.nearest(scenario, dossier).stream())
                .filter(take -> take.run().parts().anyMatch(unmatched::contains))
                .min(NEAREST);
    }

    private Optional<String> warning(Take take) {
        return take.run().steps().stream()
                .filter(step -> !step.status().settled()
                        && step.judgement().alike()
                        && step.part().anyMatch(unmatched::contains))
                .findFirst()
                .map(step ->
                        "The account %s has a transaction that is on no worksheet, and would not pass as %s of %s, which it comes nearest to: %s. %s"
                                .formatted(
                                        take.audition().dossier().account(),
                                        step.frame().id(),
                                        take.scenario().id(),
                                        Citation.of(Objects.requireNonNull(step.exhibit())
                                                        .message())
                                                .words(),
                                        String.join(" ", step.judgement().problems())));
    }
}

package org.billwright.publishing.impact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioSelector;
import org.billwright.facts.BillwrightException;
import org.billwright.rules.RuleSet;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** A scenario whose answer a draft changes, with the draft's reason. Null is not on the utility's list at all. */
public record ScenarioChange(
        String utility,
        String scenario,
        List<Integer> phases,
        @Nullable Applicability before,
        @Nullable Applicability after,
        @Nullable String reason) {

    static List<ScenarioChange> between(RuleSet inForce, RuleSet draft) {
        boolean samePlans = TableCatalog.CERTIFICATION.stream()
                .allMatch(table ->
                        inForce.tables().cells(table).equals(draft.tables().cells(table)));
        return Stream.of(draft, inForce)
                .flatMap(set -> set.tables().utilities().all().stream())
                .map(UtilityProfile::id)
                .distinct()
                .filter(id -> !samePlans || !profile(inForce, id).equals(profile(draft, id)))
                .flatMap(id -> ofUtility(id, inForce, draft).stream())
                .toList();
    }

    private static List<ScenarioChange> ofUtility(String utility, RuleSet inForce, RuleSet draft) {
        Map<ScenarioChange, List<Integer>> phases = new LinkedHashMap<>();
        for (int phase = 1; phase <= Choices.DEFAULT_PHASE; phase++) {
            Map<String, Scenario> before = scenarios(inForce, utility, phase);
            Map<String, Scenario> after = scenarios(draft, utility, phase);
            for (String id : Stream.concat(after.keySet().stream(), before.keySet().stream())
                    .distinct()
                    .toList()) {
                Scenario was = before.get(id);
                Scenario is = after.get(id);
                ScenarioChange change = new ScenarioChange(
                        utility,
                        id,
                        List.of(),
                        was == null ? null : was.applicability(),
                        is == null ? null : is.applicability(),
                        is == null ? null : is.reason());
                if (change.before != change.after) {
                    phases.computeIfAbsent(change, none -> new ArrayList<>()).add(phase);
                }
            }
        }
        return phases.entrySet().stream()
                .map(entry -> entry.getKey().in(entry.getValue()))
                .toList();
    }

    private ScenarioChange in(List<Integer> phases) {
        return new ScenarioChange(utility, scenario, List.copyOf(phases), before, after, reason);
    }

    private static Map<String, Scenario> scenarios(RuleSet set, String utility, int phase) {
        Map<String, Scenario> byId = new LinkedHashMap<>();
        try {
            profile(set, utility)
                    .ifPresent(profile -> new ScenarioSelector(set)
                            .list(profile, Choices.inPhase(phase))
                            .scenarios()
                            .forEach(scenario -> byId.put(scenario.id(), scenario)));
        } catch (BillwrightException e) {
            // A utility that names no plan has no list. Any other error is about the rules, and must be seen.
            if (profile(set, utility).map(UtilityProfile::testPlan).isPresent()) {
                throw e;
            }
        }
        return byId;
    }

    private static Optional<UtilityProfile> profile(RuleSet set, String id) {
        return set.tables().utilities().find(id);
    }
}

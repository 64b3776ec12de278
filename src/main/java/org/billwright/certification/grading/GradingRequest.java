package org.billwright.certification.grading;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.billwright.certification.scenarios.ScenarioList;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a grading depends on. The same request always gives the same grades.
 *
 * @param only the ids of the scenarios to grade; empty for all
 * @param accounts the account that a person has pinned to a scenario, by the scenario's id
 * @param supplier its DUNS; null for the supplier that most transactions name
 * @param endToEnd whether the lead-in frames are owed even where the plan lets them be skipped
 */
public record GradingRequest(
        ScenarioList scenarios,
        List<ExchangedFile> files,
        List<String> only,
        Map<String, String> accounts,
        List<Attestation> attestations,
        @Nullable String supplier,
        boolean endToEnd) {

    public GradingRequest {
        files = List.copyOf(files);
        only = only.stream().map(id -> scenarios.byId(id).id()).distinct().toList();
        accounts = accounts.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        pin -> scenarios.byId(pin.getKey()).id(),
                        pin -> pin.getValue().strip(),
                        (first, last) -> last));
        attestations = attestations.stream()
                .map(word -> word.checkedAgainst(scenarios))
                .toList();
    }

    public static GradingRequest of(ScenarioList scenarios, List<ExchangedFile> files) {
        return new GradingRequest(scenarios, files, List.of(), Map.of(), List.of(), null, false);
    }
}

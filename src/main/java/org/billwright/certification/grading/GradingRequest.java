package org.billwright.certification.grading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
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
 * @param simulatedDates whether the dates inside the transactions count, rather than their envelopes' stamps
 */
public record GradingRequest(
        ScenarioList scenarios,
        List<ExchangedFile> files,
        List<String> only,
        Map<String, String> accounts,
        List<Attestation> attestations,
        @Nullable String supplier,
        boolean endToEnd,
        boolean simulatedDates) {

    public GradingRequest {
        files = List.copyOf(files);
        only = only.stream().map(id -> scenarios.byId(id).id()).distinct().toList();
        accounts = accounts.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        assignment -> scenarios.byId(assignment.getKey()).id(),
                        assignment -> assignment.getValue().strip(),
                        (first, last) -> last));
        attestations = attestations.stream()
                .map(attestation -> attestation.checkedAgainst(scenarios))
                .toList();
    }

    /** The waiver of that frame, or with no frame of the scenario as a whole. */
    Optional<Attestation> waiver(String scenario, @Nullable String frame) {
        return latest(Attestation.Type.WAIVER, scenario, attestation -> Objects.equals(attestation.frame(), frame));
    }

    /** A record of the whole scenario speaks for each of its frames. */
    Optional<Attestation> record(String scenario, @Nullable String frame) {
        return latest(
                Attestation.Type.RECORD,
                scenario,
                attestation -> attestation.frame() == null || Objects.equals(attestation.frame(), frame));
    }

    /** The failure of that frame, or with no frame of the scenario as a whole. */
    Optional<Attestation> failure(String scenario, @Nullable String frame) {
        return latest(Attestation.Type.FAILURE, scenario, attestation -> Objects.equals(attestation.frame(), frame));
    }

    private Optional<Attestation> latest(Attestation.Type type, String scenario, Predicate<Attestation> fits) {
        return attestations.stream()
                .filter(attestation ->
                        attestation.type() == type && attestation.scenario().equals(scenario) && fits.test(attestation))
                .reduce((earlier, later) -> later);
    }

    public GradingRequest withFiles(List<ExchangedFile> others) {
        return new GradingRequest(scenarios, others, only, accounts, attestations, supplier, endToEnd, simulatedDates);
    }
}

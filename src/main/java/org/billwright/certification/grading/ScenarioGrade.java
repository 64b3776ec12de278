package org.billwright.certification.grading;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.facts.Commodity;
import org.jspecify.annotations.Nullable;

/**
 * One finished worksheet.
 *
 * @param account the one that is used for the scenario, if any does
 * @param commodity that of its transactions, if they state one
 * @param pinned whether a person chose that account, rather than the search
 * @param frames those of the path that fits best; none for an excluded scenario
 * @param remarks why it is waived, and what people have recorded of it as a whole
 */
public record ScenarioGrade(
        Scenario scenario,
        Status status,
        @Nullable String account,
        @Nullable Commodity commodity,
        boolean pinned,
        List<FrameGrade> frames,
        List<String> remarks) {

    public String id() {
        return scenario.id();
    }

    /** That of the first frame that is still owed. */
    public @Nullable Turn next() {
        return status.settled()
                ? null
                : frames.stream()
                        .map(FrameGrade::next)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    public @Nullable LocalDate completed() {
        return status != Status.PASSED
                ? null
                : frames.stream()
                        .map(FrameGrade::completed)
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElse(null);
    }

    /** Whether {@code rehearse} wrote any of its evidence. */
    public boolean rehearsal() {
        return frames.stream()
                .flatMap(frame -> Stream.ofNullable(frame.evidence()))
                .anyMatch(evidence -> evidence.transaction().rehearsal());
    }

    /** Of a passed scenario, how many remarks its evidence has drawn. */
    public int remarkCount() {
        return status != Status.PASSED
                ? 0
                : frames.stream()
                        .mapToInt(frame -> frame.remarksOnEvidence().size())
                        .sum();
    }
}

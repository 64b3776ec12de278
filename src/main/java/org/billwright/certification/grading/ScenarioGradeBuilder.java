package org.billwright.certification.grading;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.certification.exchange.AccountTraffic;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.certification.exchange.PartnerExchange;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.Words;
import org.jspecify.annotations.Nullable;

/** Turns each scenario's match into its grade, with its evidence. */
final class ScenarioGradeBuilder {
    private final GradingRequest request;
    private final PartnerExchange exchange;
    private final Map<String, ScenarioMatch> matches;
    private final Set<TransactionPart> passing;

    ScenarioGradeBuilder(GradingRequest request, PartnerExchange exchange, Map<String, ScenarioMatch> matches) {
        this.request = request;
        this.exchange = exchange;
        this.matches = matches;
        this.passing = matches.values().stream()
                .map(ScenarioMatch::frames)
                .filter(matched -> matched.status() == Status.PASSED)
                .flatMap(MatchedFrames::parts)
                .collect(Collectors.toSet());
    }

    ScenarioGrade of(Scenario scenario) {
        ScenarioMatch match = matches.get(scenario.id());
        if (match == null) {
            return new ScenarioGrade(scenario, Status.WAIVED, null, null, false, List.of(), List.of());
        }
        List<String> remarks = request.attestations().stream()
                .filter(attestation -> attestation.scenario().equals(scenario.id()))
                .filter(attestation -> attestation.frame() == null || attestation.type() == Attestation.Type.FAILURE)
                .map(Attestation::words)
                .collect(Collectors.toCollection(ArrayList::new));
        Status status = ownStatus(match);
        if (!status.settled()
                && !scenario.instead().isEmpty()
                && scenario.instead().stream().allMatch(this::passed)) {
            status = Status.WAIVED;
            remarks.add("It is not owed, since " + Words.all(scenario.instead()) + " passed instead.");
        }
        String pinned = request.accounts().get(scenario.id());
        AccountTraffic traffic = match.matcher().traffic();
        if (pinned != null && traffic.account() != null && traffic.own().isEmpty()) {
            remarks.add("No transaction in the files is for the account " + pinned
                    + ". Check the number, with its leading zeros.");
        }
        boolean owed = status != Status.WAIVED;
        List<FrameGrade> frames = IntStream.range(0, match.frames().steps().size())
                .mapToObj(i -> frame(match, i, owed))
                .toList();
        return new ScenarioGrade(
                scenario,
                status,
                traffic.account(),
                match.frames().commodity(),
                pinned != null,
                frames,
                List.copyOf(remarks));
    }

    private boolean passed(String id) {
        ScenarioMatch match = matches.get(id);
        return match != null && ownStatus(match) == Status.PASSED;
    }

    private Status ownStatus(ScenarioMatch match) {
        String id = match.scenario().id();
        MatchedFrames matched = match.frames();
        if (request.attestations().stream()
                .anyMatch(said -> said.type() == Attestation.Type.FAILURE
                        && said.scenario().equals(id))) {
            return Status.FAILED;
        }
        if (matched.status() != Status.PASSED && request.waiver(id, null).isPresent()) {
            return Status.WAIVED;
        }
        // Staff may add a scenario that has no frames. Only a person can say that it was run.
        return matched.steps().isEmpty() && request.record(id, null).isPresent() ? Status.PASSED : matched.status();
    }

    private FrameGrade frame(ScenarioMatch match, int index, boolean owed) {
        MatchedFrame step = match.frames().steps().get(index);
        FrameResult result = step.result();
        Attempt evidence = step.exhibit() == null ? null : attempt(step);
        Attestation failure =
                request.failure(match.scenario().id(), step.frame().id()).orElse(null);
        Status status =
                failure != null ? Status.FAILED : !owed && !step.status().settled() ? Status.WAIVED : step.status();
        Turn next = failure != null ? step.demand().repeatAfterFailure() : result.next();
        return new FrameGrade(
                step.frame(),
                status,
                found(result, evidence),
                status.settled() ? null : next,
                evidence,
                match.otherAttempts(index).stream()
                        .filter(other -> !meantForAnother(other, step))
                        .map(this::attempt)
                        .toList(),
                Stream.of(
                                Stream.ofNullable(failure).map(Attestation::words),
                                result.remarks().stream(),
                                step.frame().remarks().stream())
                        .flatMap(remarks -> remarks)
                        .toList(),
                status == Status.PASSED ? completed(match, step, evidence) : null);
    }

    /** What passes a frame elsewhere, and does not look like this one, was never sent for it. A resend keeps its id. */
    private boolean meantForAnother(MatchedFrame attempt, MatchedFrame chosen) {
        return !attempt.result().alike()
                && attempt.part().anyMatch(passing::contains)
                && !attempt.reference().equals(chosen.reference());
    }

    private static String found(FrameResult result, @Nullable Attempt evidence) {
        if (evidence == null) {
            return Objects.toString(result.found(), "");
        }
        Citation receipt = evidence.acknowledgment();
        return Stream.concat(
                        Stream.of(evidence.transaction().words()
                                + (receipt == null ? "." : "; 997 in " + receipt.file() + ".")),
                        result.problems().stream())
                .collect(Collectors.joining(" "));
    }

    private @Nullable LocalDate completed(ScenarioMatch match, MatchedFrame step, @Nullable Attempt evidence) {
        if (evidence == null) {
            return request.record(match.scenario().id(), step.frame().id())
                    .map(Attestation::date)
                    .orElse(null);
        }
        LocalDateTime sentAt = evidence.transaction().sentAt();
        return sentAt == null ? null : sentAt.toLocalDate();
    }

    private Attempt attempt(MatchedFrame step) {
        ExchangedTransaction exchanged = Objects.requireNonNull(step.exhibit()).message();
        ExchangedTransaction receipt = exchange.acknowledgmentOf(exchanged);
        return new Attempt(
                step.status(),
                Citation.of(exchanged),
                receipt == null ? null : Citation.of(receipt),
                step.result().problems());
    }
}

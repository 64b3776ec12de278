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
import org.billwright.certification.exchange.Dossier;
import org.billwright.certification.exchange.Exchange;
import org.billwright.certification.exchange.Message;
import org.billwright.certification.exchange.Part;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.Words;
import org.jspecify.annotations.Nullable;

/** Writes up each scenario's take, with its evidence. */
final class Worksheets {
    private final GradingRequest request;
    private final Exchange exchange;
    private final Map<String, Take> cast;
    private final Set<Part> passing;

    Worksheets(GradingRequest request, Exchange exchange, Map<String, Take> cast) {
        this.request = request;
        this.exchange = exchange;
        this.cast = cast;
        this.passing = cast.values().stream()
                .map(Take::run)
                .filter(run -> run.status() == Status.PASSED)
                .flatMap(Run::parts)
                .collect(Collectors.toSet());
    }

    ScenarioGrade of(Scenario scenario) {
        Take take = cast.get(scenario.id());
        if (take == null) {
            return new ScenarioGrade(scenario, Status.WAIVED, null, false, List.of(), List.of());
        }
        List<String> remarks = request.attestations().stream()
                .filter(word -> word.scenario().equals(scenario.id()) && word.frame() == null)
                .map(Attestation::words)
                .collect(Collectors.toCollection(ArrayList::new));
        Status status = ownStatus(take);
        if (!status.settled()
                && !scenario.instead().isEmpty()
                && scenario.instead().stream().allMatch(this::passed)) {
            status = Status.WAIVED;
            remarks.add("It is not owed, since " + Words.all(scenario.instead()) + " passed instead.");
        }
        String pinned = request.accounts().get(scenario.id());
        Dossier dossier = take.audition().dossier();
        if (pinned != null && dossier.account() != null && dossier.own().isEmpty()) {
            remarks.add("No transaction in the files is for the account " + pinned
                    + ". Check the number, with its leading zeros.");
        }
        boolean owed = status != Status.WAIVED;
        List<FrameGrade> frames = IntStream.range(0, take.run().steps().size())
                .mapToObj(i -> frame(take, i, owed))
                .toList();
        return new ScenarioGrade(scenario, status, dossier.account(), pinned != null, frames, List.copyOf(remarks));
    }

    private boolean passed(String id) {
        Take take = cast.get(id);
        return take != null && ownStatus(take) == Status.PASSED;
    }

    private Status ownStatus(Take take) {
        String id = take.scenario().id();
        Run run = take.run();
        if (run.status() != Status.PASSED && request.waiver(id, null).isPresent()) {
            return Status.WAIVED;
        }
        // Staff may add a scenario that has no frames. Only a person can say that it was run.
        return run.steps().isEmpty() && request.record(id, null).isPresent() ? Status.PASSED : run.status();
    }

    private FrameGrade frame(Take take, int index, boolean owed) {
        Step step = take.run().steps().get(index);
        Judgement judgement = step.judgement();
        Attempt evidence = step.exhibit() == null ? null : attempt(step);
        boolean waived = !owed && !step.status().settled();
        return new FrameGrade(
                step.frame(),
                waived ? Status.WAIVED : step.status(),
                found(judgement, evidence),
                waived ? null : judgement.next(),
                evidence,
                take.otherAttempts(index).stream()
                        .filter(other -> !meantForAnother(other, step))
                        .map(this::attempt)
                        .toList(),
                Stream.concat(judgement.remarks().stream(), step.frame().remarks().stream())
                        .toList(),
                step.status() == Status.PASSED ? completed(take, step, evidence) : null);
    }

    /** What passes a frame elsewhere, and does not look like this one, was never sent for it. A resend keeps its id. */
    private boolean meantForAnother(Step attempt, Step chosen) {
        return !attempt.judgement().alike()
                && attempt.part().anyMatch(passing::contains)
                && !attempt.reference().equals(chosen.reference());
    }

    private static String found(Judgement judgement, @Nullable Attempt evidence) {
        if (evidence == null) {
            return Objects.toString(judgement.found(), "");
        }
        Citation receipt = evidence.acknowledgment();
        return Stream.concat(
                        Stream.of(evidence.transaction().words()
                                + (receipt == null ? "." : "; 997 in " + receipt.file() + ".")),
                        judgement.problems().stream())
                .collect(Collectors.joining(" "));
    }

    private @Nullable LocalDate completed(Take take, Step step, @Nullable Attempt evidence) {
        if (evidence == null) {
            return request.record(take.scenario().id(), step.frame().id())
                    .map(Attestation::date)
                    .orElse(null);
        }
        LocalDateTime sentAt = evidence.transaction().sentAt();
        return sentAt == null ? null : sentAt.toLocalDate();
    }

    private Attempt attempt(Step step) {
        Message message = Objects.requireNonNull(step.exhibit()).message();
        Message receipt = exchange.acknowledgmentOf(message);
        return new Attempt(
                step.status(),
                Citation.of(message),
                receipt == null ? null : Citation.of(receipt),
                step.judgement().problems());
    }
}

package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.certification.exchange.AccountTraffic;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.grading.facts.Exhibit;
import org.billwright.certification.grading.facts.Link;
import org.billwright.certification.grading.facts.Link.Relation;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.ScenarioPath;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;
import org.jspecify.annotations.Nullable;

/** Searches one account's transactions for those that match one path best. */
final class ScenarioMatcher {
    /** Bounds the search on an account that was used for a great many tests. */
    private static final int MAX_STEPS = 5_000;

    private static final int BEAM_WIDTH = 12;

    private final FrameRuleRunner runner;
    private final AccountTraffic traffic;
    private final List<Frame> frames;
    private final List<Demand> demands;
    private final boolean partialHistory;
    private int stepsTaken;

    /** @param demands one for each frame of the path */
    ScenarioMatcher(FrameRuleRunner runner, AccountTraffic traffic, ScenarioPath path, List<Demand> demands) {
        this.runner = runner;
        this.traffic = traffic;
        this.frames = path.frames();
        this.demands = demands;
        this.partialHistory = demands.stream().noneMatch(demand -> demand.kind() == Kind.ENROLLMENT_RESPONSE)
                || IntStream.range(0, frames.size())
                        .anyMatch(i -> demands.get(i).skippable()
                                || (demands.get(i).waiver() != null
                                        && frames.get(i).row().part() == FrameRow.Part.LEAD_IN));
    }

    AccountTraffic traffic() {
        return traffic;
    }

    Optional<MatchedFrames> passing() {
        stepsTaken = 0;
        return complete(MatchedFrames.EMPTY);
    }

    /** The match that comes nearest to passing. */
    MatchedFrames nearest() {
        List<MatchedFrames> best = List.of(MatchedFrames.EMPTY);
        for (int i = 0; i < frames.size(); i++) {
            best = best.stream()
                    .flatMap(matched -> Stream.concat(latestFirst(candidates(matched)), Stream.of(missing(matched)))
                            .map(matched::then))
                    .sorted(Comparator.comparingInt(matched -> -matched.weight()))
                    .limit(BEAM_WIDTH)
                    .toList();
        }
        return best.stream()
                .filter(matched -> matched.status() != Status.PASSED || !skipsWhatWasSent(matched))
                .findFirst()
                .orElseGet(this::nothingMatched);
    }

    /** What else was sent for the frame and did not pass, short of anything that came after a pass. */
    List<MatchedFrame> otherAttempts(MatchedFrames matched, int index) {
        MatchedFrame chosen = matched.steps().get(index);
        Exhibit passed = chosen.status() == Status.PASSED ? chosen.exhibit() : null;
        return candidates(matched.before(index)).stream()
                .filter(step -> !step.status().settled() && step.part().noneMatch(matched::uses))
                .filter(step -> {
                    Exhibit other = Objects.requireNonNull(step.exhibit());
                    return (passed == null || other.position() < passed.position())
                            && samePeriod(other, chosen.exhibit());
                })
                .toList();
    }

    private MatchedFrames nothingMatched() {
        MatchedFrames matched = MatchedFrames.EMPTY;
        while (matched.steps().size() < frames.size()) {
            matched = matched.then(missing(matched));
        }
        return matched;
    }

    private Optional<MatchedFrames> complete(MatchedFrames matched) {
        if (matched.steps().size() == frames.size()) {
            return matched.status() == Status.PASSED && !skipsWhatWasSent(matched)
                    ? Optional.of(matched)
                    : Optional.empty();
        }
        if (stepsTaken++ > MAX_STEPS) {
            return Optional.empty();
        }
        List<MatchedFrame> options = new ArrayList<>(candidates(matched));
        options.sort(Comparator.comparingInt(step -> step.result().remarks().size()));
        options.add(missing(matched));
        for (MatchedFrame step : options) {
            Optional<MatchedFrames> whole = step.status().settled() ? complete(matched.then(step)) : Optional.empty();
            if (whole.isPresent()) {
                return whole;
            }
        }
        return Optional.empty();
    }

    /** Lead-in that was sent is graded: a frame counts as skipped only if the account has nothing else of its kind. */
    private boolean skipsWhatWasSent(MatchedFrames matched) {
        return matched.steps().stream()
                .filter(MatchedFrame::skipped)
                .anyMatch(step -> traffic.own().stream()
                        .anyMatch(part -> part.kind() == step.demand().kind() && !matched.accountsFor(part)));
    }

    private List<MatchedFrame> candidates(MatchedFrames matched) {
        int index = matched.steps().size();
        Frame frame = frames.get(index);
        Demand demand = demands.get(index);
        if (frame.waived() || demand.manual()) {
            return List.of();
        }
        boolean mayBeUnattributed = demand.fault() != null || demand.action() == Action.REJECT;
        List<Record> links = links(matched, frame);
        return Stream.concat(
                        traffic.own().stream(), mayBeUnattributed ? traffic.unattributed().stream() : Stream.empty())
                .filter(part ->
                        demand.kind() == null ? part.kind() != Kind.ACKNOWLEDGMENT : part.kind() == demand.kind())
                .filter(part -> !matched.uses(part))
                .map(part -> runner.exhibit(part, traffic))
                .map(exhibit -> new MatchedFrame(
                        frame,
                        demand,
                        exhibit,
                        runner.grade(new FrameRuleRunner.Candidate(demand, exhibit, links, partialHistory))))
                .filter(step -> step.result().related())
                .toList();
    }

    private MatchedFrame missing(MatchedFrames matched) {
        Frame frame = frames.get(matched.steps().size());
        Demand demand = demands.get(matched.steps().size());
        return new MatchedFrame(
                frame,
                demand,
                null,
                runner.grade(new FrameRuleRunner.Candidate(demand, null, links(matched, frame), false)));
    }

    private static List<Record> links(MatchedFrames matched, Frame frame) {
        FrameRow row = frame.row();
        List<Record> links = new ArrayList<>();
        BiConsumer<Relation, String> link =
                (relation, id) -> matched.step(id).ifPresent(step -> links.add(link(relation, step, row)));
        row.target().forEach(id -> link.accept(Relation.TARGET, id));
        Stream.ofNullable(row.basedOn()).forEach(id -> link.accept(Relation.BASED_ON, id));
        row.after().forEach(id -> link.accept(Relation.AFTER, id));
        nearestMonth(matched, row, -1).ifPresent(step -> links.add(link(Relation.EARLIER_PERIOD, step, row)));
        nearestMonth(matched, row, 1).ifPresent(step -> links.add(link(Relation.LATER_PERIOD, step, row)));
        if (!frame.conditions().isEmpty() || row.action() == Action.RESTATE) {
            matched.steps().forEach(step -> links.add(link(Relation.EARLIER, step, row)));
        }
        return links;
    }

    /** The last frame so far with the same transaction set for the nearest month before (-1) or after (1) the row's. */
    private static Optional<MatchedFrame> nearestMonth(MatchedFrames matched, FrameRow row, int direction) {
        Kind kind = row.kind();
        if (kind == null || row.periods().isEmpty()) {
            return Optional.empty();
        }
        ToIntFunction<MatchedFrame> distance = step ->
                direction * (step.frame().row().periods().get(0) - row.periods().get(0));
        return matched.steps().stream()
                .filter(step -> step.exhibit() != null && step.exhibit().set().equals(kind.set()))
                .filter(step -> !step.frame().row().periods().isEmpty()
                        && Collections.disjoint(step.frame().row().periods(), row.periods()))
                .filter(step -> distance.applyAsInt(step) > 0)
                .reduce((earlier, later) ->
                        distance.applyAsInt(later) <= distance.applyAsInt(earlier) ? later : earlier);
    }

    private static Record link(Relation relation, MatchedFrame step, FrameRow from) {
        Exhibit other = step.exhibit();
        FrameResult result = step.result();
        return other == null
                ? new Link.Absent(relation, step.frame().id(), step.status().settled())
                : new Link(
                        relation,
                        step.frame().id(),
                        other,
                        from.sharesFrameWith(step.frame().row()),
                        step.status() == Status.FAILED,
                        result.faulty(),
                        result.faultCodes(),
                        result.resent());
    }

    /** Of two failures the later one says what is wrong now. Of two passes the first stands. */
    private static Stream<MatchedFrame> latestFirst(List<MatchedFrame> steps) {
        List<MatchedFrame> open = steps.stream()
                .filter(step -> !step.status().settled())
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(open);
        return Stream.concat(steps.stream().filter(step -> step.status().settled()), open.stream());
    }

    private static boolean samePeriod(Exhibit one, @Nullable Exhibit other) {
        Period period = one.period();
        return period == null || other == null || other.period() == null || period.overlaps(other.period());
    }
}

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
import org.billwright.certification.exchange.Dossier;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.grading.facts.Exhibit;
import org.billwright.certification.grading.facts.Link;
import org.billwright.certification.grading.facts.Link.Relation;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Script;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;
import org.jspecify.annotations.Nullable;

/** Searches one account's transactions for those that play one script best. */
final class Audition {
    /** Bounds the search on an account that was used for a great many tests. */
    private static final int MOST_STEPS = 5_000;

    private static final int RUNS_KEPT = 12;

    private final Bench bench;
    private final Dossier dossier;
    private final List<Frame> frames;
    private final List<Demand> demands;
    private final boolean partialHistory;
    private int stepsTaken;

    /** @param demands one for each frame of the script */
    Audition(Bench bench, Dossier dossier, Script script, List<Demand> demands) {
        this.bench = bench;
        this.dossier = dossier;
        this.frames = script.frames();
        this.demands = demands;
        this.partialHistory = demands.stream().noneMatch(demand -> demand.kind() == Kind.ENROLLMENT_RESPONSE)
                || IntStream.range(0, frames.size())
                        .anyMatch(i -> demands.get(i).skippable()
                                || (demands.get(i).waiver() != null
                                        && frames.get(i).row().part() == FrameRow.Part.LEAD_IN));
    }

    Dossier dossier() {
        return dossier;
    }

    Optional<Run> passing() {
        stepsTaken = 0;
        return complete(Run.EMPTY);
    }

    /** The run that comes nearest to passing. */
    Run nearest() {
        List<Run> runs = List.of(Run.EMPTY);
        for (int i = 0; i < frames.size(); i++) {
            runs = runs.stream()
                    .flatMap(run -> Stream.concat(latestFirst(candidates(run)), Stream.of(vacant(run)))
                            .map(run::then))
                    .sorted(Comparator.comparingInt(run -> -run.weight()))
                    .limit(RUNS_KEPT)
                    .toList();
        }
        return runs.get(0);
    }

    /** What else was sent for the frame and did not pass, short of anything that came after a pass. */
    List<Step> otherAttempts(Run run, int index) {
        Step chosen = run.steps().get(index);
        Exhibit passed = chosen.status() == Status.PASSED ? chosen.exhibit() : null;
        return candidates(run.before(index)).stream()
                .filter(step -> !step.status().settled() && step.part().noneMatch(run::uses))
                .filter(step -> {
                    Exhibit other = Objects.requireNonNull(step.exhibit());
                    return (passed == null || other.position() < passed.position())
                            && samePeriod(other, chosen.exhibit());
                })
                .toList();
    }

    private Optional<Run> complete(Run run) {
        if (run.steps().size() == frames.size()) {
            return run.status() == Status.PASSED && !skipsWhatWasSent(run) ? Optional.of(run) : Optional.empty();
        }
        if (stepsTaken++ > MOST_STEPS) {
            return Optional.empty();
        }
        List<Step> options = new ArrayList<>(candidates(run));
        options.sort(Comparator.comparingInt(step -> step.judgement().remarks().size()));
        options.add(vacant(run));
        for (Step step : options) {
            Optional<Run> whole = step.status().settled() ? complete(run.then(step)) : Optional.empty();
            if (whole.isPresent()) {
                return whole;
            }
        }
        return Optional.empty();
    }

    /** Lead-in that was sent is graded: only what is absent may count as skipped. */
    private boolean skipsWhatWasSent(Run run) {
        return IntStream.range(0, frames.size())
                .filter(i -> run.steps().get(i).skipped())
                .anyMatch(i -> otherAttempts(run, i).stream()
                        .anyMatch(step -> step.judgement().alike()));
    }

    private List<Step> candidates(Run run) {
        int index = run.steps().size();
        Frame frame = frames.get(index);
        Demand demand = demands.get(index);
        if (frame.waived() || demand.manual()) {
            return List.of();
        }
        boolean mayStray = demand.fault() != null || demand.action() == Action.REJECT;
        List<Record> links = links(run, frame);
        return Stream.concat(dossier.own().stream(), mayStray ? dossier.strays().stream() : Stream.empty())
                .filter(part ->
                        demand.kind() == null ? part.kind() != Kind.ACKNOWLEDGMENT : part.kind() == demand.kind())
                .filter(part -> !run.uses(part))
                .map(part -> bench.exhibit(part, dossier))
                .map(exhibit -> new Step(
                        frame, demand, exhibit, bench.judge(new Bench.Trial(demand, exhibit, links, partialHistory))))
                .filter(step -> step.judgement().related())
                .toList();
    }

    private Step vacant(Run run) {
        Frame frame = frames.get(run.steps().size());
        Demand demand = demands.get(run.steps().size());
        return new Step(frame, demand, null, bench.judge(new Bench.Trial(demand, null, links(run, frame), false)));
    }

    private static List<Record> links(Run run, Frame frame) {
        FrameRow row = frame.row();
        List<Record> links = new ArrayList<>();
        BiConsumer<Relation, String> link =
                (relation, id) -> run.step(id).ifPresent(step -> links.add(link(relation, step)));
        row.target().forEach(id -> link.accept(Relation.TARGET, id));
        Stream.ofNullable(row.basedOn()).forEach(id -> link.accept(Relation.BASED_ON, id));
        row.after().forEach(id -> link.accept(Relation.AFTER, id));
        nearestMonth(run, row, -1).ifPresent(step -> links.add(link(Relation.EARLIER_PERIOD, step)));
        nearestMonth(run, row, 1).ifPresent(step -> links.add(link(Relation.LATER_PERIOD, step)));
        if (!frame.conditions().isEmpty()) {
            run.steps().forEach(step -> links.add(link(Relation.EARLIER, step)));
        }
        return links;
    }

    /** The last frame so far with the same transaction set for the nearest month before (-1) or after (1) the row's. */
    private static Optional<Step> nearestMonth(Run run, FrameRow row, int direction) {
        Kind kind = row.kind();
        if (kind == null || row.periods().isEmpty()) {
            return Optional.empty();
        }
        ToIntFunction<Step> distance = step ->
                direction * (step.frame().row().periods().get(0) - row.periods().get(0));
        return run.steps().stream()
                .filter(step -> step.exhibit() != null && step.exhibit().set().equals(kind.set()))
                .filter(step -> !step.frame().row().periods().isEmpty()
                        && Collections.disjoint(step.frame().row().periods(), row.periods()))
                .filter(step -> distance.applyAsInt(step) > 0)
                .reduce((earlier, later) ->
                        distance.applyAsInt(later) <= distance.applyAsInt(earlier) ? later : earlier);
    }

    private static Record link(Relation relation, Step step) {
        Exhibit other = step.exhibit();
        Judgement judgement = step.judgement();
        return other == null
                ? new Link.Absent(relation, step.frame().id(), step.status().settled())
                : new Link(
                        relation,
                        step.frame().id(),
                        other,
                        judgement.faulty(),
                        judgement.faultCodes(),
                        judgement.resent());
    }

    /** Of two failures the later one says what is wrong now. Of two passes the first stands. */
    private static Stream<Step> latestFirst(List<Step> steps) {
        List<Step> open = steps.stream()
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

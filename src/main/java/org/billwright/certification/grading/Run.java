package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.exchange.Part;

/** The frames of one script, or the first few of them, cast from one account's transactions. */
record Run(List<Step> steps) {
    static final Run EMPTY = new Run(List.of());

    Run then(Step step) {
        List<Step> longer = new ArrayList<>(steps);
        longer.add(step);
        return new Run(longer);
    }

    Run before(int index) {
        return new Run(steps.subList(0, index));
    }

    Optional<Step> step(String frame) {
        return steps.stream().filter(step -> step.frame().id().equals(frame)).findFirst();
    }

    Stream<Part> parts() {
        return steps.stream().flatMap(Step::part);
    }

    /**
     * The parts that mark this scenario out: those past the lead-in that look like what it asks for. After a gap, a
     * month's usage or invoice might be any scenario's.
     */
    Stream<Part> telling() {
        List<Step> own = steps.stream().filter(step -> !step.leadIn()).toList();
        long beforeGap = own.stream().takeWhile(step -> !step.gap()).count();
        return Stream.concat(
                        own.stream().limit(beforeGap),
                        own.stream().skip(beforeGap).filter(step -> !step.routine()))
                .filter(step -> step.judgement().alike())
                .flatMap(Step::part);
    }

    /** Whether a transaction marks it out, even one that passes a plainer scenario as well. */
    boolean meant() {
        return steps.stream().anyMatch(step -> step.judgement().meant());
    }

    /** The parts that fail their frames. */
    List<Part> blamed() {
        return steps.stream()
                .filter(step -> step.status() == Status.FAILED)
                .flatMap(Step::part)
                .toList();
    }

    long gaps() {
        return steps.stream().filter(Step::gap).count();
    }

    boolean uses(Part part) {
        return parts().anyMatch(part::equals);
    }

    int weight() {
        return steps.stream().mapToInt(Step::weight).sum();
    }

    /** How well it explains its account's traffic, whether or not that passes. */
    int fit() {
        return steps.stream()
                .filter(step -> step.exhibit() != null)
                .mapToInt(step -> step.judgement().alike() ? 1 : -1)
                .sum();
    }

    int remarks() {
        return steps.stream()
                .mapToInt(step -> step.judgement().remarks().size() + (step.skipped() ? 1 : 0))
                .sum();
    }

    Status status() {
        Set<Status> statuses = steps.stream().map(Step::status).collect(Collectors.toSet());
        if (statuses.contains(Status.FAILED)) {
            return Status.FAILED;
        }
        if (!statuses.isEmpty() && statuses.stream().allMatch(Status::settled)) {
            return statuses.contains(Status.PASSED) ? Status.PASSED : Status.WAIVED;
        }
        return statuses.contains(Status.PASSED) || statuses.contains(Status.INCOMPLETE)
                ? Status.INCOMPLETE
                : Status.NOT_STARTED;
    }
}

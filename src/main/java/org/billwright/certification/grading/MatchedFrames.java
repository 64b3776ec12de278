package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.facts.Commodity;
import org.billwright.facts.Item;
import org.billwright.tables.plans.FrameRow.Action;
import org.jspecify.annotations.Nullable;

/** The frames of one path, or the first few of them, matched to one account's transactions. */
record MatchedFrames(List<MatchedFrame> steps) {
    static final MatchedFrames EMPTY = new MatchedFrames(List.of());

    MatchedFrames then(MatchedFrame step) {
        List<MatchedFrame> longer = new ArrayList<>(steps);
        longer.add(step);
        return new MatchedFrames(longer);
    }

    MatchedFrames before(int index) {
        return new MatchedFrames(steps.subList(0, index));
    }

    Optional<MatchedFrame> step(String frame) {
        return steps.stream().filter(step -> step.frame().id().equals(frame)).findFirst();
    }

    Stream<TransactionPart> parts() {
        return steps.stream().flatMap(MatchedFrame::part);
    }

    /**
     * The parts that mark this scenario out: those past the lead-in that look like what it asks for. After a gap, a
     * month's usage or invoice might be any scenario's.
     */
    Stream<TransactionPart> distinctive() {
        List<MatchedFrame> own = steps.stream().filter(step -> !step.leadIn()).toList();
        long beforeGap = own.stream().takeWhile(step -> !step.gap()).count();
        return Stream.concat(
                        own.stream().limit(beforeGap),
                        own.stream().skip(beforeGap).filter(step -> !step.routine()))
                .filter(step -> step.result().alike())
                .flatMap(MatchedFrame::part);
    }

    /** Whether a transaction marks it out, even one that passes a plainer scenario as well. */
    boolean meant() {
        return steps.stream().anyMatch(step -> step.result().meant());
    }

    /** The parts that fail their frames. */
    List<TransactionPart> failing() {
        return steps.stream()
                .filter(step -> step.status() == Status.FAILED)
                .flatMap(MatchedFrame::part)
                .toList();
    }

    /** That of the first transaction that states one, leaving aside a frame for which any file will do. */
    @Nullable
    Commodity commodity() {
        return steps.stream()
                .filter(step -> step.demand().kind() != null)
                .flatMap(step -> Stream.ofNullable(step.exhibit()))
                .flatMap(exhibit -> Stream.ofNullable(exhibit.commodity()))
                .findFirst()
                .orElse(null);
    }

    long gaps() {
        return steps.stream().filter(MatchedFrame::gap).count();
    }

    boolean uses(TransactionPart part) {
        return parts().anyMatch(part::equals);
    }

    /** Whether it uses this transaction, or another attempt at the same original: one of its kind, for its period. */
    boolean accountsFor(TransactionPart part) {
        Item item = part.item();
        return uses(part)
                || steps.stream()
                        .filter(step -> step.demand().action() == Action.ORIGINAL)
                        .flatMap(MatchedFrame::part)
                        .map(TransactionPart::item)
                        .anyMatch(used ->
                                used != null && item != null && used.kind() == item.kind() && used.overlaps(item));
    }

    int weight() {
        return steps.stream().mapToInt(MatchedFrame::weight).sum();
    }

    /** How well it explains its account's traffic, whether or not that passes. */
    int fit() {
        return steps.stream()
                .filter(step -> step.exhibit() != null)
                .mapToInt(step -> step.result().alike() ? 1 : -1)
                .sum();
    }

    int remarks() {
        return steps.stream()
                .mapToInt(step -> step.result().remarks().size() + (step.skipped() ? 1 : 0))
                .sum();
    }

    Status status() {
        Set<Status> statuses = steps.stream().map(MatchedFrame::status).collect(Collectors.toSet());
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

package org.billwright.certification.generator.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.ScenarioPath;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;

/** The frames that a rehearsal writes for one scenario, in sending order. */
public record FrameSequence(List<Frame> frames) {

    public static FrameSequence of(ScenarioPath path) {
        return new FrameSequence(path.frames().stream()
                .filter(frame -> !frame.waived() && !frame.row().manual())
                .toList());
    }

    /** Whether any frame asks for any of these. */
    public boolean asks(Condition... conditions) {
        return frames.stream().anyMatch(frame -> Arrays.stream(conditions).anyMatch(frame::asks));
    }

    boolean has(Kind kind) {
        return frames.stream().anyMatch(frame -> frame.row().kind() == kind);
    }

    /** Whether another frame will do this to the frame, which must then be in need of it. */
    public boolean isTargetOf(Frame frame, Action action) {
        return frames.stream()
                .anyMatch(other ->
                        other.row().action() == action && other.row().target().contains(frame.id()));
    }

    public List<Frame> before(Frame frame) {
        return frames.subList(0, frames.indexOf(frame));
    }

    List<Frame> after(Frame frame) {
        return frames.subList(frames.indexOf(frame) + 1, frames.size());
    }

    /**
     * The frames by interchange. An invoice that catches up goes out with the one that it follows, also where a blank cell leaves
     * that open.
     */
    public List<List<Frame>> interchanges() {
        List<List<Frame>> interchanges = new ArrayList<>();
        Frame previous = null;
        for (Frame frame : frames) {
            boolean together = (frame.asks(Condition.SAME_INTERCHANGE)
                            || frame.asks(Condition.CATCHES_UP)
                            || (frame.open() && frame.row().conditions().contains(Condition.SAME_INTERCHANGE)))
                    && previous != null
                    && previous.row().kind() == frame.row().kind()
                    && previous.row().sender() == frame.row().sender();
            if (!together) {
                interchanges.add(new ArrayList<>());
            }
            interchanges.get(interchanges.size() - 1).add(frame);
            previous = frame;
        }
        return interchanges;
    }

    /** The highest billing period that these frames cover, or 0. */
    static int lastPeriod(List<Frame> frames) {
        return frames.stream()
                .flatMap(frame -> frame.row().periods().stream())
                .max(Comparator.naturalOrder())
                .orElse(0);
    }

    /** The error for a row that asks for what cannot be written. */
    public static BillwrightException unwritable(Frame frame, String why) {
        FrameRow row = frame.row();
        return BillwrightException.invalid(
                "Frame %s of %s (%s) cannot be rehearsed: %s. Correct the row, or name the other"
                                .formatted(row.id(), row.scenario(), row.ref(), why)
                        + " scenarios to write only those.");
    }
}

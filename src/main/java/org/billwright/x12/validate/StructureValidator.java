package org.billwright.x12.validate;

import static org.billwright.x12.validate.StructureNode.NOWHERE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.billwright.x12.validate.StructureNode.Requirement;

/**
 * Walks a transaction through its grammar, building its loops and checking each segment on the way. A segment that
 * fits nowhere stays in the loop where it was found, so that one fault does not bring on others.
 */
public final class StructureValidator {
    private final TransactionSetSpec spec;
    private final List<Segment> segments;
    private final SyntaxFaultCollector faults;
    private final StructureFaultReporter report;
    private final List<OpenLoop> open = new ArrayList<>();
    private final Map<String, Integer> lastIndexes = new HashMap<>();

    private static final class OpenLoop {
        final StructureNode node;
        final int start;
        final boolean headless;
        final List<Loop> children = new ArrayList<>();
        int position = NOWHERE;
        int uses;

        OpenLoop(StructureNode node, int start, boolean headless) {
            this.node = node;
            this.start = start;
            this.headless = headless;
        }

        boolean hasPassed(String id) {
            int first = node.find(id, 0);
            return first != NOWHERE && first <= position;
        }
    }

    public StructureValidator(TransactionSetSpec spec, List<Segment> segments, SyntaxFaultCollector faults) {
        this.spec = spec;
        this.segments = segments;
        this.faults = faults;
        this.report = new StructureFaultReporter(spec, faults);
    }

    public Loop run() {
        OpenLoop root = new OpenLoop(spec.root(), 0, false);
        open.add(root);
        boolean complete = segments.get(segments.size() - 1).id().equals("SE");
        int end = complete ? segments.size() - 1 : segments.size();
        for (int index = 1; index < end; index++) {
            Segment segment = segments.get(index);
            if (!spec.places().containsKey(segment.id())) {
                report.unknown(segment);
                continue;
            }
            if (!place(index, false) && !place(index, true) && !placeInHeadlessLoop(index)) {
                report.outOfOrder(segment, segments.get(index - 1));
            }
            ElementValidator.check(segment, faults);
        }
        closeAbove(0, end);
        reportMissingBefore(root, root.node.body().size(), end);
        return new Loop(segments, 0, segments.size(), root.children);
    }

    /** Takes the nearest position ahead, in the innermost loop that has one. */
    private boolean place(int index, boolean overMaximum) {
        String id = segments.get(index).id();
        for (int depth = open.size() - 1; depth >= 0; depth--) {
            OpenLoop loop = open.get(depth);
            int position = loop.node.find(id, Math.max(loop.position, 0));
            if (position != NOWHERE && position == loop.position) {
                StructureNode node = loop.node.body().get(position);
                if (loop.uses >= node.max() && !overMaximum) {
                    position = loop.node.find(id, position + 1);
                } else if (loop.uses == node.max()) {
                    report.repeated(segments.get(index), node);
                }
            }
            if (position != NOWHERE && !(depth == 0 && passesWhatIsToCome(loop, position, index))) {
                moveTo(depth, position, index, false);
                return true;
            }
        }
        return false;
    }

    /** A tax that is out of place in a line must not be taken for the summary's, while the TDS is still to come. */
    private boolean passesWhatIsToCome(OpenLoop loop, int position, int index) {
        for (int passed = loop.position + 1; passed < position; passed++) {
            StructureNode node = loop.node.body().get(passed);
            if (node.requirement() == Requirement.MANDATORY
                    && spec.places().getOrDefault(node.id(), 0) == 1
                    && lastIndexes.computeIfAbsent(node.id(), this::lastIndexOf) > index) {
                return true;
            }
        }
        return false;
    }

    private int lastIndexOf(String id) {
        return segments.stream().map(Segment::id).toList().lastIndexOf(id);
    }

    /** A segment that belongs only in a loop further on shows that the first segment of that loop is missing. */
    private boolean placeInHeadlessLoop(int index) {
        String id = segments.get(index).id();
        if (open.stream().anyMatch(loop -> loop.hasPassed(id))) {
            return false;
        }
        for (int depth = open.size() - 1; depth >= 0; depth--) {
            OpenLoop loop = open.get(depth);
            for (int position = loop.position + 1; position < loop.node.body().size(); position++) {
                StructureNode node = loop.node.body().get(position);
                if (node.find(id, 0) != NOWHERE && !(depth == 0 && passesWhatIsToCome(loop, position, index))) {
                    moveTo(depth, position, index, true);
                    report.missing(node, segments.get(index));
                    return place(index, false);
                }
            }
        }
        return false;
    }

    private void moveTo(int depth, int position, int index, boolean headless) {
        closeAbove(depth, index);
        OpenLoop loop = open.get(depth);
        reportMissingBefore(loop, position, index);
        loop.uses = position == loop.position ? loop.uses + 1 : 1;
        loop.position = position;
        StructureNode node = loop.node.body().get(position);
        if (node.isLoop()) {
            open.add(new OpenLoop(node, index, headless));
        }
    }

    private void closeAbove(int depth, int index) {
        while (open.size() - 1 > depth) {
            OpenLoop loop = open.remove(open.size() - 1);
            reportMissingBefore(loop, loop.node.body().size(), index);
            List<Loop> siblings = open.get(open.size() - 1).children;
            if (loop.headless) {
                siblings.addAll(loop.children);
            } else {
                siblings.add(new Loop(segments, loop.start, index, loop.children));
            }
        }
    }

    /** What a transaction lacks because it is cut off has been reported as that. */
    private void reportMissingBefore(OpenLoop loop, int position, int index) {
        for (int passed = loop.position + 1; passed < position && index < segments.size(); passed++) {
            StructureNode node = loop.node.body().get(passed);
            if (node.requirement() == Requirement.MANDATORY) {
                report.missing(node, segments.get(index));
            }
        }
    }
}

package org.billwright.web.console.results;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.billwright.facts.Finding;
import org.billwright.web.console.ui.Tone;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Findings by the segment that each points at, the worst first. */
final class FindingsBySegment {

    private final Map<Integer, List<Finding>> byPosition;

    FindingsBySegment(List<Finding> findings) {
        this.byPosition =
                findings.stream().collect(Collectors.groupingBy(finding -> requireNonNull(finding.segment())));
    }

    List<Finding> on(@Nullable Segment segment) {
        return segment == null ? List.of() : byPosition.getOrDefault(segment.position(), List.of());
    }

    List<Finding> on(Segment segment, int element) {
        String name = segment.elementName(element);
        return on(segment).stream()
                .filter(finding -> finding.element() != null
                        && finding.element().replaceFirst("-\\d+$", "").equals(name))
                .toList();
    }

    List<Finding> within(Loop loop) {
        return loop.segments().stream()
                .flatMap(segment -> on(segment).stream())
                .sorted(Comparator.comparing(Finding::outcome))
                .toList();
    }

    /** The classes that mark whatever has these findings; null if there are none. */
    static @Nullable String mark(List<Finding> findings) {
        return findings.isEmpty()
                ? null
                : "marked " + Tone.of(findings.get(0).outcome()).label();
    }
}

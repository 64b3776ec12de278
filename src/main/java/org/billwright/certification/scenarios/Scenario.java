package org.billwright.certification.scenarios;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.tables.RowRef;
import org.billwright.tables.plans.ScenarioRow;

/**
 * A scenario as it stands for one utility and supplier.
 *
 * @param rule the row that gave the answer
 * @param instead the scenarios that, once all have passed, take its place
 * @param frames as a worksheet lists them: where there are alternatives, an id comes more than once
 * @param paths the ways to run it, of which one is enough; there is at least one
 */
public record Scenario(
        ScenarioRow row,
        Applicability applicability,
        String reason,
        RowRef rule,
        List<String> instead,
        List<Frame> frames,
        List<ScenarioPath> paths) {

    public String id() {
        return row.id();
    }

    public String title() {
        return row.title();
    }

    /** False only where it is known not to. */
    public boolean applies() {
        return applicability != Applicability.EXCLUDED;
    }

    /** Those that the test account may have, such as "rate ready or bill ready"; empty where any will do. */
    public String billOptions() {
        return Words.any(paths.stream()
                .flatMap(path -> Stream.ofNullable(path.billOption()))
                .distinct()
                .map(BillOption::words)
                .toList());
    }

    public boolean hasEdi() {
        return frames.stream().anyMatch(frame -> !frame.row().manual() && !frame.waived());
    }
}

package org.billwright.certification.scenarios;

import java.util.List;
import java.util.Optional;
import org.billwright.facts.BillOption;
import org.jspecify.annotations.Nullable;

/**
 * One way to run a scenario: its frames in order, each id once.
 *
 * @param billOption that of the test account, or null where any will do
 */
public record ScenarioPath(@Nullable BillOption billOption, List<Frame> frames) {
    public Optional<Frame> frame(String id) {
        return frames.stream().filter(frame -> frame.id().equals(id)).findFirst();
    }

    /** The bill option that the frame's transaction states, or null where any will do. */
    public @Nullable BillOption billOption(Frame frame) {
        BillOption own = frame.row().billOption();
        return own == null ? billOption : own;
    }
}

package org.billwright.certification.scenarios;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.tables.plans.Setting;
import org.jspecify.annotations.Nullable;

/** One way to run a scenario: its frames in order, each id once. A null bill option means that any will do. */
public record ScenarioPath(@Nullable BillOption billOption, List<Frame> frames) {
    public Optional<Frame> frame(String id) {
        return frames.stream().filter(frame -> frame.id().equals(id)).findFirst();
    }

    /** The bill option that the frame's transaction states, or null where any will do. */
    public @Nullable BillOption billOption(Frame frame) {
        BillOption own = frame.row().billOption();
        return own == null ? billOption : own;
    }

    static List<ScenarioPath> all(List<Frame> frames, List<BillOption> billOptions) {
        if (billOptions.isEmpty()) {
            return expand(frames, null).toList();
        }
        return billOptions.stream()
                .flatMap(option -> expand(under(new Setting(Setting.BILL_OPTIONS, option.label()), frames), option))
                .toList();
    }

    private static Stream<ScenarioPath> expand(List<Frame> frames, @Nullable BillOption billOption) {
        Map<String, List<Frame>> byId =
                frames.stream().collect(Collectors.groupingBy(Frame::id, LinkedHashMap::new, Collectors.toList()));
        return byId.values().stream()
                .filter(alternatives -> alternatives.size() > 1)
                .findFirst()
                .map(alternatives -> alternatives.stream().flatMap(chosen -> expand(with(chosen, frames), billOption)))
                .orElseGet(() -> Stream.of(new ScenarioPath(billOption, frames)));
    }

    private static List<Frame> with(Frame chosen, List<Frame> frames) {
        Setting setting = chosen.row().onlyWhen();
        return (setting == null ? frames : under(setting, frames))
                .stream()
                        .filter(frame -> frame.equals(chosen) || !frame.id().equals(chosen.id()))
                        .toList();
    }

    private static List<Frame> under(Setting setting, List<Frame> frames) {
        return frames.stream()
                .filter(frame -> {
                    Setting needed = frame.row().onlyWhen();
                    return frame.waived()
                            || needed == null
                            || needed.equals(setting)
                            || !needed.column().equals(setting.column());
                })
                .toList();
    }
}

package org.billwright.web.console.certification;

import java.util.Arrays;
import java.util.List;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.output.Formats;
import org.billwright.web.console.ui.Tone;

/** The scenarios that have one answer, under its heading. */
record ScenarioGroup(String id, String title, Tone tone, List<Line> lines) {
    private static final List<Applicability> ORDER =
            List.of(Applicability.REQUIRED, Applicability.UNDETERMINED, Applicability.OPTIONAL, Applicability.EXCLUDED);

    record Line(Scenario scenario, String reason) {}

    static List<ScenarioGroup> of(ScenarioList list) {
        return ORDER.stream()
                .map(answer -> new ScenarioGroup(
                        answer.label(),
                        Formats.title(answer),
                        Tone.of(answer),
                        list.scenarios().stream()
                                .filter(scenario -> scenario.applicability() == answer)
                                .map(scenario -> new Line(scenario, scenario.reason()))
                                .toList()))
                .toList();
    }

    static List<ScenarioGroup> of(Comparison comparison, ScenarioList list) {
        return Arrays.stream(Comparison.Gap.values())
                .map(gap -> new ScenarioGroup(
                        gap.label(),
                        gap == Comparison.Gap.OWED ? "Still owed" : Formats.title(gap),
                        Tone.of(gap),
                        comparison.scenarios().stream()
                                .filter(entry -> entry.gap() == gap)
                                .map(entry -> new Line(list.byId(entry.id()), entry.reason()))
                                .toList()))
                .toList();
    }
}

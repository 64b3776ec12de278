package org.billwright.output.json;

import java.util.List;
import org.billwright.certification.scenarios.Question;
import org.billwright.certification.scenarios.ScenarioList;

/** A list of scenarios as the API and {@code --format json} give it. */
public record ScenarioListJson(
        String utility,
        String plan,
        int phase,
        List<ScenarioJson<FrameJson>> scenarios,
        List<Question> questions,
        List<String> notes) {

    public static ScenarioListJson of(ScenarioList list) {
        return new ScenarioListJson(
                list.utility().id(),
                list.plan().plan(),
                list.choices().phase(),
                list.scenarios().stream()
                        .map(scenario -> ScenarioJson.of(
                                scenario,
                                scenario.frames().stream().map(FrameJson::of).toList()))
                        .toList(),
                list.questions(),
                list.notes());
    }
}

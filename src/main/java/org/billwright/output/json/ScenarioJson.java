package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.facts.Role;
import org.billwright.tables.plans.ScenarioRow;
import org.jspecify.annotations.Nullable;

/** A scenario as the API and {@code --format json} give it. An excluded one has no frames. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ScenarioJson<F>(
        String id,
        String title,
        Applicability applicability,
        String reason,
        String rule,
        @Nullable Role role,
        List<String> instead,
        String source,
        @Nullable String reading,
        List<F> frames) {

    public static <F> ScenarioJson<F> of(Scenario scenario, List<F> frames) {
        ScenarioRow row = scenario.row();
        return new ScenarioJson<>(
                row.id(),
                row.title(),
                scenario.applicability(),
                scenario.reason(),
                scenario.rule().toString(),
                row.role(),
                scenario.instead(),
                row.source(),
                row.reading().isEmpty() ? null : row.reading(),
                scenario.applies() ? frames : List.of());
    }
}

package org.billwright.certification.scenarios;

import java.util.List;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Commodity;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.PlanRow;
import org.billwright.tables.schema.NameSuggestions;

/**
 * Every scenario of a utility's plan and phase, in the plan's order, each with its answer.
 *
 * @param commodities those that the supplier asks for and the utility is not known to lack
 */
public record ScenarioList(
        UtilityProfile utility,
        PlanRow plan,
        Choices choices,
        List<Commodity> commodities,
        List<Scenario> scenarios,
        List<Question> questions,
        List<String> notes) {

    public List<Scenario> applicable() {
        return scenarios.stream().filter(Scenario::applies).toList();
    }

    public long count(Applicability applicability) {
        return scenarios.stream()
                .filter(scenario -> scenario.applicability() == applicability)
                .count();
    }

    /** Refuses an unknown id, naming the nearest and the valid ones. */
    public Scenario byId(String id) {
        List<String> ids = scenarios.stream().map(Scenario::id).toList();
        return NameSuggestions.find(id, ids)
                .map(found -> scenarios.get(ids.indexOf(found)))
                .orElseThrow(() -> BillwrightException.notFound(NameSuggestions.unknown("scenario", id, ids)
                        + " These are for phase " + choices.phase() + " of the plan " + plan.plan() + "."));
    }
}

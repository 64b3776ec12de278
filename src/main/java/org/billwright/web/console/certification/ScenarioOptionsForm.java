package org.billwright.web.console.certification;

import java.util.List;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.PlanRow;

/** What the form of options shows: the selection, and all that could be chosen instead. */
record ScenarioOptionsForm(
        ScenarioSelection selection,
        List<UtilityProfile> utilities,
        List<Integer> phases,
        List<ProfileField> practices) {

    static ScenarioOptionsForm of(ScenarioSelection selection, ScenarioList list, Tables tables) {
        return new ScenarioOptionsForm(
                selection,
                tables.utilities().all(),
                tables.rows(PlanRow.TABLE).stream()
                        .filter(plan -> plan.plan().equals(list.plan().plan()))
                        .flatMap(plan -> plan.phases().stream())
                        .sorted()
                        .toList(),
                ProfileField.of(selection.utility(), tables));
    }

    boolean is(UtilityProfile utility) {
        return utility.id().equals(selection.utility().id());
    }
}

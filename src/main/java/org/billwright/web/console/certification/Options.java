package org.billwright.web.console.certification;

import java.util.List;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.PlanRow;

/** What the form of options shows: the selection, and all that could be chosen instead. */
record Options(Selection selection, List<UtilityProfile> utilities, List<Integer> phases, List<Practice> practices) {

    static Options of(Selection selection, ScenarioList list, Tables tables) {
        return new Options(
                selection,
                tables.utilities().all(),
                tables.rows(PlanRow.TABLE).stream()
                        .filter(plan -> plan.plan().equals(list.plan().plan()))
                        .flatMap(plan -> plan.phases().stream())
                        .sorted()
                        .toList(),
                Practice.of(selection.utility(), tables));
    }

    boolean is(UtilityProfile utility) {
        return utility.id().equals(selection.utility().id());
    }
}

package org.billwright.web.console.certification;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.billwright.certification.scenarios.Choices;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.Overrides;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Routes;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;

/**
 * A utility and the options of {@code billwright scenarios}, as an address or a form gives them.
 *
 * @param changes the cells in which {@code utility} differs from its row
 */
record ScenarioSelection(UtilityProfile utility, Choices choices, Overrides changes) {
    static final String UTILITY = "utility";

    /** With no utility named, the first in the table. */
    static ScenarioSelection of(Query query, Utilities utilities) {
        String id = query.text(UTILITY);
        UtilityProfile listed = id != null
                ? utilities.byId(id)
                : utilities.all().stream()
                        .findFirst()
                        .orElseThrow(() ->
                                BillwrightException.notFound("The utilities table has no rows. Add one under Tables."));
        Overrides changes = changes(query, listed, utilities);
        return new ScenarioSelection(utilities.with(changes).byId(listed.id()), ScenarioQuery.choices(query), changes);
    }

    /** A form sends every cell, and a list as one {@code set} for each ticked box. Only what differs is kept. */
    static Overrides changes(Query query, UtilityProfile listed, Utilities utilities) {
        Map<String, String> cells = new TreeMap<>();
        for (String pair : query.texts("set")) {
            Overrides.parse(List.of(pair))
                    .cells()
                    .forEach((column, value) -> cells.merge(
                            column, value, (before, more) -> before.isEmpty() ? more : before + "," + more));
        }
        UtilityProfile changed = utilities.with(Overrides.of(cells)).byId(listed.id());
        cells.keySet().removeIf(column -> Set.copyOf(changed.values(column)).equals(Set.copyOf(listed.values(column))));
        return Overrides.of(cells);
    }

    /** A page of the console, with this selection. */
    ConsoleUrl at(ConsoleUrl page) {
        return options(page.with(UTILITY, utility.id()));
    }

    /** One of the utility's routes in the API, with this selection. */
    ConsoleUrl route(String name) {
        return options(ConsoleUrl.to(Routes.API + "/utilities", utility.id(), name));
    }

    ScenarioSelection unchanged() {
        return new ScenarioSelection(utility, choices, Overrides.NONE);
    }

    private ConsoleUrl options(ConsoleUrl url) {
        return url.with("phase", choices.phase() == Choices.DEFAULT_PHASE ? null : choices.phase())
                .with("role", choices.role())
                .withAll("billOption", choices.billOptions())
                .withAll("commodity", choices.commodities())
                .with("historyOnly", choices.historyOnly() ? true : null)
                .withAll("set", changes.pairs());
    }
}

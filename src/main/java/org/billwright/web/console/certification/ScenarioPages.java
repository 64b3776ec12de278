package org.billwright.web.console.certification;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.rules.RuleSet;
import org.billwright.tables.RowRef;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.console.ui.Section;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;
import org.jspecify.annotations.Nullable;

/** Which scenarios apply to a utility, what is still owed after another, and one scenario's frames. */
public record ScenarioPages(Application app) implements Pages {
    private static final String CERTIFIED_WITH = "certifiedWith";

    /** @param certifiedWith null unless two utilities are compared */
    record Listing(
            ScenarioOptionsForm options,
            ScenarioList list,
            @Nullable UtilityProfile certifiedWith,
            List<ScenarioGroup> groups,
            List<String> notes) {

        ScenarioSelection selection() {
            return options.selection();
        }

        ConsoleUrl address(ScenarioSelection selection) {
            return compared(selection.at(Section.SCENARIOS.link()));
        }

        ConsoleUrl csv() {
            return compared(selection().route(certifiedWith == null ? "scenarios" : "comparison"))
                    .with("format", "csv");
        }

        private ConsoleUrl compared(ConsoleUrl url) {
            return url.with(CERTIFIED_WITH, certifiedWith == null ? null : certifiedWith.id());
        }
    }

    record Detail(ScenarioSelection selection, Scenario scenario) {}

    @Override
    public void addTo(Router routes) {
        routes.get(Section.SCENARIOS.path(), this::list, Permission.READ);
        routes.get(Section.SCENARIOS.path() + "/{scenario}", this::detail, Permission.READ);
    }

    static ConsoleUrl row(RowRef row) {
        return ConsoleUrl.to(Section.TABLES.path(), row.table())
                .with("row", row.row())
                .at("row-" + row.row());
    }

    private void list(PageRequest request) {
        Query query = request.query(ScenarioQuery.PARAMETERS, ScenarioSelection.UTILITY, CERTIFIED_WITH);
        RuleSet ruleSet = app.ruleSet();
        ScenarioSelection selection = selection(query, ruleSet);

        ScenarioList list = app.scenarios().list(selection.utility(), selection.choices());
        ScenarioOptionsForm options = ScenarioOptionsForm.of(selection, list, ruleSet.tables());
        String other = query.text(CERTIFIED_WITH);
        Listing page;
        if (other == null) {
            page = new Listing(options, list, null, ScenarioGroup.of(list), list.notes());
        } else {
            UtilityProfile certifiedWith = ruleSet.tables().utilities().byId(other);
            Comparison comparison = app.scenarios().compare(selection.utility(), certifiedWith, selection.choices());
            page = new Listing(options, list, certifiedWith, ScenarioGroup.of(comparison, list), comparison.notes());
        }
        // The form sends every cell. The address to bookmark names only those that were changed.
        request.ctx().header("HX-Replace-Url", page.address(selection).url());
        request.show("certification/scenarios", page);
    }

    private void detail(PageRequest request) {
        RuleSet ruleSet = app.ruleSet();
        ScenarioSelection selection =
                selection(request.query(ScenarioQuery.PARAMETERS, ScenarioSelection.UTILITY), ruleSet);
        ScenarioList list = app.scenarios().list(selection.utility(), selection.choices());
        request.show("certification/scenario", new Detail(selection, list.byId(request.pathParam("scenario"))));
    }

    private ScenarioSelection selection(Query query, RuleSet ruleSet) {
        return ScenarioSelection.of(query, ruleSet.tables().utilities().with(app.overrides()));
    }
}

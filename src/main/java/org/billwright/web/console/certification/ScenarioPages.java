package org.billwright.web.console.certification;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Scenarios;
import org.billwright.rules.RuleSet;
import org.billwright.tables.RowRef;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Query;
import org.billwright.web.Routes;
import org.billwright.web.ScenarioQuery;
import org.billwright.web.Services;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Section;
import org.billwright.web.console.ui.Visit;
import org.jspecify.annotations.Nullable;

/** Which scenarios apply to a utility, what is still owed after another, and one scenario's frames. */
public final class ScenarioPages implements Routes {
    private static final String CERTIFIED_WITH = "certifiedWith";

    /** @param certifiedWith null unless two utilities are compared */
    record Listing(
            Options options,
            ScenarioList list,
            @Nullable UtilityProfile certifiedWith,
            List<ScenarioGroup> groups,
            List<String> notes) {

        Selection selection() {
            return options.selection();
        }

        Link address(Selection selection) {
            return compared(selection.at(Section.SCENARIOS.link()));
        }

        Link csv() {
            return compared(selection().route(certifiedWith == null ? "scenarios" : "comparison"))
                    .with("format", "csv");
        }

        private Link compared(Link link) {
            return link.with(CERTIFIED_WITH, certifiedWith == null ? null : certifiedWith.id());
        }
    }

    record Detail(Selection selection, Scenario scenario) {}

    private final Services services;

    public ScenarioPages(Services services) {
        this.services = services;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(Section.SCENARIOS.path(), this::list, Need.READ);
        routes.get(Section.SCENARIOS.path() + "/{scenario}", this::detail, Need.READ);
    }

    static Link row(RowRef row) {
        return Link.to(Section.TABLES.path(), row.table())
                .with("row", row.row())
                .at("row-" + row.row());
    }

    private void list(Context ctx) {
        Query query = ScenarioQuery.of(ctx, Selection.UTILITY, CERTIFIED_WITH);
        RuleSet ruleSet = services.ruleSet().get();
        Selection selection = selection(query, ruleSet);
        Scenarios scenarios = new Scenarios(ruleSet.rules(), ruleSet.tables());
        ScenarioList list = scenarios.list(selection.utility(), selection.choices());
        Options options = Options.of(selection, list, ruleSet.tables());
        String other = query.text(CERTIFIED_WITH);
        Listing page;
        if (other == null) {
            page = new Listing(options, list, null, ScenarioGroup.of(list), list.notes());
        } else {
            UtilityProfile certifiedWith = ruleSet.tables().utilities().byId(other);
            Comparison comparison = scenarios.compare(selection.utility(), certifiedWith, selection.choices());
            page = new Listing(options, list, certifiedWith, ScenarioGroup.of(comparison, list), comparison.notes());
        }
        // The form sends every cell. The address to bookmark names only those that were changed.
        ctx.header("HX-Replace-Url", page.address(selection).url());
        Visit.of(ctx).show("certification/scenarios", page);
    }

    private void detail(Context ctx) {
        RuleSet ruleSet = services.ruleSet().get();
        Selection selection = selection(ScenarioQuery.of(ctx, Selection.UTILITY), ruleSet);
        ScenarioList list =
                new Scenarios(ruleSet.rules(), ruleSet.tables()).list(selection.utility(), selection.choices());
        Visit.of(ctx).show("certification/scenario", new Detail(selection, list.byId(ctx.pathParam("scenario"))));
    }

    private Selection selection(Query query, RuleSet ruleSet) {
        return Selection.of(query, ruleSet.tables().utilities().with(services.overrides()));
    }
}

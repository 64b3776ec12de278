package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.billwright.app.Application;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.generator.RehearsalGenerator;
import org.billwright.certification.generator.RehearsalOptions;
import org.billwright.certification.scenarios.ScenarioSelector;
import org.billwright.output.json.RehearsalJson;
import org.billwright.rules.RuleSet;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;

/** A utility's rehearsal files as a zip, or as JSON the list of them. */
record RehearsalRoutes(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/utilities/{id}/rehearsal", this::rehearsal, Permission.READ);
    }

    private void rehearsal(Context ctx) throws IOException {
        Query query = ScenarioQuery.of(
                ctx,
                "format",
                "scenario",
                "start",
                "supplier",
                "supplierName",
                "supplierIsa",
                "utilityDuns",
                "utilityName",
                "utilityIsa",
                "assign",
                "accountPrefix",
                "run");
        boolean listOnly = "json".equals(query.oneOf("format", List.of("zip", "json")));
        RuleSet ruleSet = app.ruleSet();
        UtilityProfile utility = ruleSet.tables()
                .utilities()
                .with(query.overrides(app.overrides()))
                .byId(ctx.pathParam("id"));
        Rehearsal rehearsal = new RehearsalGenerator(ruleSet.tables())
                .rehearse(
                        new ScenarioSelector(ruleSet.rules(), ruleSet.tables())
                                .list(utility, ScenarioQuery.choices(query)),
                        options(query));
        if (listOnly) {
            ctx.json(RehearsalJson.of(rehearsal));
        } else {
            Responses.download(ctx, rehearsal.zipName(), "application/zip").write(rehearsal.zip());
        }
    }

    private static RehearsalOptions options(Query query) {
        RehearsalOptions usual = RehearsalOptions.DEFAULT;
        return new RehearsalOptions(
                ScenarioQuery.only(query),
                Objects.requireNonNullElse(query.date("start"), usual.start()),
                RehearsalOptions.Identity.parse(
                        query.text("utilityDuns"), query.text("utilityName"), query.text("utilityIsa")),
                RehearsalOptions.Identity.parse(
                        query.text("supplier"), query.text("supplierName"), query.text("supplierIsa")),
                ScenarioQuery.accounts(query),
                Objects.requireNonNullElse(query.text("accountPrefix"), usual.accountPrefix()),
                query.integer("run", 1, RehearsalOptions.LAST_RUN, usual.run()));
    }
}

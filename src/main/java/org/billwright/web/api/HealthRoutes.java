package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import org.billwright.app.Application;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;

/** Tells a monitor whether the server can read its ledger, and which rule set is in force. */
public record HealthRoutes(Application app) implements Routes {
    public static final String PATH = "/health";

    record Health(String status, String ruleSet) {}

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(
                PATH,
                ctx -> {
                    app.evaluations().files().list(EvaluationFilter.ALL, 0, 1);
                    ctx.json(new Health("up", app.ruleSet().version()));
                },
                Permission.ANYONE);
    }
}

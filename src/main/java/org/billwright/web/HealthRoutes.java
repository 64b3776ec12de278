package org.billwright.web;

import io.javalin.config.RoutesConfig;
import org.billwright.ledger.EvaluationFilter;
import org.billwright.web.access.Need;

/** Tells a monitor whether the server can read its ledger, and which rule set is in force. */
record HealthRoutes(Services services) implements Routes {
    static final String PATH = "/health";

    record Health(String status, String ruleSet) {}

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(
                PATH,
                ctx -> {
                    services.ledger().evaluations().list(EvaluationFilter.ALL, 0, 1);
                    ctx.json(new Health("up", services.ruleSet().get().version()));
                },
                Need.ANYONE);
    }
}

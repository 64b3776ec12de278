package org.billwright.web;

import java.util.List;

/** The list of every feature's routes. */
final class Api {
    private Api() {}

    static List<Routes> routes(Services services) {
        return List.of(
                new HealthRoutes(services),
                new EvaluationRoutes(services),
                new PastEvaluationRoutes(services),
                new ScenarioRoutes(services),
                new RehearsalRoutes(services),
                new TableRoutes(services),
                new RuleSetRoutes(services));
    }
}

package org.billwright.web;

import java.util.List;
import org.billwright.certification.kept.Certifications;

/** The list of every feature's routes. */
final class Api {
    private Api() {}

    static List<Routes> routes(Services services) {
        Certifications certifications = new Certifications(services.ledger(), services.ruleSet(), services.clock());
        return List.of(
                new HealthRoutes(services),
                new OpenApiRoutes(),
                new EvaluationRoutes(services),
                new PastEvaluationRoutes(services),
                new CompanyRoutes(services),
                new AccountRoutes(services),
                new ExceptionRoutes(services),
                new CorrectionRoutes(services),
                new TransactionRoutes(services),
                new ScenarioRoutes(services),
                new RehearsalRoutes(services),
                new CertificationRoutes(certifications),
                new CertificationChangeRoutes(services, certifications),
                new TableRoutes(services),
                new RuleSetRoutes(services));
    }
}

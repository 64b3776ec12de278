package org.billwright.web.api;

import java.util.List;
import org.billwright.app.Services;
import org.billwright.certification.journal.Certifications;
import org.billwright.web.Routes;

/** The list of every feature's routes. */
public final class Api {
    private Api() {}

    public static List<Routes> routes(Services services) {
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

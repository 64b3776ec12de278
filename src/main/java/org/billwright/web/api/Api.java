package org.billwright.web.api;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.certification.journal.Certifications;
import org.billwright.web.Routes;

/** The list of every feature's routes. */
public final class Api {
    private Api() {}

    public static List<Routes> routes(Application app) {
        Certifications certifications = app.certifications();
        return List.of(
                new HealthRoutes(app),
                new OpenApiRoutes(),
                new EvaluationRoutes(app),
                new RecordedEvaluationRoutes(app),
                new SetupRoutes(app),
                new AccountRoutes(app),
                new ExceptionRoutes(app),
                new CorrectionRoutes(app),
                new TransactionRoutes(app),
                new ScenarioRoutes(app),
                new RehearsalRoutes(app),
                new CertificationRoutes(certifications),
                new CertificationChangeRoutes(app, certifications),
                new TableRoutes(app),
                new RuleSetRoutes(app));
    }
}

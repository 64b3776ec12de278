package org.billwright.web;

import static org.billwright.web.openapi.Operation.get;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import java.util.List;
import org.billwright.web.access.Need;
import org.billwright.web.openapi.OpenApi;
import org.billwright.web.openapi.OpenApi.Topic;

/** Describes every route that is not a page of the console. */
public record OpenApiRoutes() implements Routes {
    public static final String PATH = "/openapi.json";

    /** A class of its own, so that the document is made when it is first asked for. */
    private static final class Made {
        static final JsonNode DOCUMENT = OpenApi.document(
                List.of(
                        EvaluationOperations.evaluations(),
                        EvaluationOperations.corrections(),
                        SetupOperations.setup(),
                        AccountOperations.accounts(),
                        CertificationOperations.scenarios(),
                        CertificationOperations.certifications(),
                        TableOperations.tables(),
                        server()),
                Problem.class,
                Json.MAPPER);
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(PATH, ctx -> Responses.json(ctx, Made.DOCUMENT), Need.ANYONE);
    }

    private static Topic server() {
        return new Topic(
                "Server",
                "For monitors and tools.",
                List.of(
                        get(HealthRoutes.PATH, Need.ANYONE, "getHealth", "Whether the ledger can be read")
                                .answers(HealthRoutes.Health.class),
                        get(Metrics.PATH, Need.MONITOR, "getMetrics", "Metrics for Prometheus")
                                .gives("text/plain"),
                        get(PATH, Need.ANYONE, "getOpenApi", "This document").answers(Object.class)));
    }
}

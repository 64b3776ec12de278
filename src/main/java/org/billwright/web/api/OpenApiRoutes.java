package org.billwright.web.api;

import static org.billwright.web.api.openapi.Route.get;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import java.util.List;
import org.billwright.output.json.Json;
import org.billwright.web.Metrics;
import org.billwright.web.Problem;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.api.openapi.OpenApi;
import org.billwright.web.api.openapi.OpenApi.Topic;
import org.billwright.web.auth.Permission;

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
        routes.get(PATH, ctx -> Responses.json(ctx, Made.DOCUMENT), Permission.ANYONE);
    }

    private static Topic server() {
        return new Topic(
                "Server",
                "For monitors and tools.",
                List.of(
                        get(HealthRoutes.PATH, Permission.ANYONE, "getHealth", "Whether the ledger can be read")
                                .answers(HealthRoutes.Health.class),
                        get(Metrics.PATH, Permission.MONITOR, "getMetrics", "Metrics for Prometheus")
                                .gives("text/plain"),
                        get(PATH, Permission.ANYONE, "getOpenApi", "This document")
                                .answers(Object.class)));
    }
}

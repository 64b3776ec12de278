package org.billwright.web.api;

import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.auth.Permission.ANYONE;
import static org.billwright.web.auth.Permission.MONITOR;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.app.Application;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.output.json.HealthJson;
import org.billwright.output.json.Json;
import org.billwright.web.Metrics;
import org.billwright.web.Problem;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.api.openapi.OpenApi;
import org.billwright.web.api.openapi.OpenApi.Topic;
import org.billwright.web.api.openapi.Route;

/** Every route that is not a page of the console. */
public final class Api implements Routes {
    public static final String HEALTH = "/health";
    public static final String METRICS = "/metrics";
    public static final String DOCUMENT = "/openapi.json";

    private final List<Topic> topics;

    public Api(Application app) {
        topics = List.of(
                topic(
                        "Evaluations",
                        "Evaluate a file, and find what was evaluated.",
                        new EvaluationRoutes(app).routes(),
                        new RecordedEvaluationRoutes(app).routes()),
                new Topic(
                        "Corrections",
                        "A person's decisions on what was recorded.",
                        new CorrectionRoutes(app).routes()),
                new Topic(
                        "Set-up", "Who you are, and the utilities that you trade with.", new SetupRoutes(app).routes()),
                topic(
                        "Accounts",
                        "Rosters, statements, what is open past its time, and the month's close.",
                        new AccountRoutes(app).routes(),
                        new BookRoutes(app).routes()),
                new Topic(
                        "Scenarios",
                        "The utilities, and the tests that apply to each.",
                        new ScenarioRoutes(app).routes()),
                topic(
                        "Certifications",
                        "A supplier's testing with a utility, kept from day to day.",
                        new CertificationRoutes(app.certifications()).routes(),
                        new CertificationChangeRoutes(app).routes()),
                topic(
                        "Tables",
                        "Read, check, preview and publish the decision tables.",
                        new TableRoutes(app).routes(),
                        new RuleSetRoutes(app).routes()),
                new Topic("Server", "For monitors and tools.", serverRoutes(app)));
    }

    @Override
    public void addTo(RoutesConfig routes) {
        topics.forEach(topic -> topic.routes().forEach(route -> route.addTo(routes)));
    }

    private List<Route> serverRoutes(Application app) {
        return List.of(
                get(HEALTH, ANYONE, "getHealth", "Whether the ledger can be read")
                        .answers(HealthJson.class)
                        .ignoringQuery(ctx -> {
                            app.evaluations().recorded().list(EvaluationFilter.ALL, 0, 1);
                            ctx.json(new HealthJson("up", app.ruleSet().version()));
                        }),
                get(METRICS, MONITOR, "getMetrics", "Metrics for Prometheus")
                        .gives("text/plain")
                        .ignoringQuery(ctx -> Metrics.of(ctx).send(ctx)),
                get(DOCUMENT, ANYONE, "getOpenApi", "This document")
                        .answers(Object.class)
                        .ignoringQuery(
                                ctx -> Responses.json(ctx, OpenApi.document(topics, Problem.class, Json.MAPPER))));
    }

    private static Topic topic(String name, String description, List<Route> first, List<Route> more) {
        return new Topic(
                name, description, Stream.concat(first.stream(), more.stream()).toList());
    }
}

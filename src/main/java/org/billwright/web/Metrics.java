package org.billwright.web;

import io.javalin.config.Key;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.Counts;

/** What one server has done since it started, for Prometheus. No label takes its value from a request or a file. */
public final class Metrics {
    static final Key<Metrics> KEY = new Key<>(Metrics.class.getName());

    private static final String TEXT_FORMAT = "text/plain; version=0.0.4; charset=utf-8";
    private static final Duration[] BUCKETS = LongStream.of(10, 50, 250, 1_000, 5_000, 30_000, 300_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Metrics() {
        Stream.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        // A series that first appears at 1 shows no increase.
        recorded(Counts.NONE);
    }

    /** Those of the server which took this request. */
    public static Metrics of(Context ctx) {
        return ctx.appData(KEY);
    }

    public void send(Context ctx) {
        ctx.contentType(TEXT_FORMAT).result(registry.scrape());
    }

    MeterRegistry registry() {
        return registry;
    }

    /** Counts by the route's pattern, since the path itself may hold an account number. */
    void answered(Context ctx, float millis) {
        Endpoint route = ctx.endpoints().matchedHttpEndpoint();
        Timer.builder("http.server.requests")
                .description("Requests answered")
                .tag("method", route == null ? "none" : route.method.name())
                .tag("route", route == null ? "none" : route.path)
                .tag("status", String.valueOf(ctx.statusCode()))
                .serviceLevelObjectives(BUCKETS)
                .register(registry)
                .record((long) (millis * 1_000), TimeUnit.MICROSECONDS);
    }

    void evaluated(String result, Duration time) {
        Timer.builder("billwright.evaluations")
                .description("Files judged")
                .tag("result", result)
                .serviceLevelObjectives(BUCKETS)
                .register(registry)
                .record(time);
    }

    void recorded(Counts counts) {
        for (Verdict verdict : Verdict.values()) {
            Counter.builder("billwright.transactions")
                    .description("Transactions recorded")
                    .tag("verdict", verdict.label())
                    .register(registry)
                    .increment(counts.of(verdict));
        }
    }
}

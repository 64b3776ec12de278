package org.billwright.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.TooManyRequestsResponse;
import io.javalin.router.Endpoint;
import io.javalin.router.HandlerWrapper;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.billwright.facts.Labelled;
import org.billwright.limits.Limit;
import org.billwright.web.api.Api;
import org.billwright.web.auth.Permission;

/**
 * Turns away a request when too many of its kind are under way. Each kind has places of its own, so that files waiting
 * for the ledger cannot hold up a read or a dry run.
 */
final class RequestLimiter implements HandlerWrapper {
    private enum RequestKind implements Labelled {
        READ,
        DRY_RUN,
        POST
    }

    /** For Jetty's own work, for the routes that are never turned away, and for turning others away. */
    private static final int SPARE_THREADS = 50;

    private static final Set<String> ALWAYS_ADMITTED = Set.of(Api.HEALTH, Api.METRICS);

    private final int places = Limit.REQUESTS.count();
    private final Map<RequestKind, Semaphore> free = new EnumMap<>(RequestKind.class);

    RequestLimiter(MeterRegistry registry) {
        for (RequestKind kind : RequestKind.values()) {
            Semaphore permits = new Semaphore(places);
            free.put(kind, permits);
            Gauge.builder("billwright.requests.active", () -> places - permits.availablePermits())
                    .description("Requests under way")
                    .tag("kind", kind.label())
                    .register(registry);
        }
    }

    /** Enough that no admitted request waits for one. */
    int threads() {
        return places * free.size() + SPARE_THREADS;
    }

    @Override
    public Handler wrap(Endpoint endpoint) {
        if (!endpoint.method.isHttpMethod() || ALWAYS_ADMITTED.contains(endpoint.path)) {
            return endpoint.handler;
        }
        return ctx -> {
            Semaphore permits = Objects.requireNonNull(free.get(kind(ctx)));
            if (!permits.tryAcquire()) {
                throw new TooManyRequestsResponse("The server is busy with " + places
                        + " requests like this one, so nothing was done. Send it again shortly.");
            }
            try {
                endpoint.handler.handle(ctx);
            } finally {
                permits.release();
            }
        };
    }

    private static RequestKind kind(Context ctx) {
        if (!ctx.method().equals(HandlerType.POST) && !ctx.method().equals(HandlerType.PUT)) {
            return RequestKind.READ;
        }
        boolean dryRun =
                ctx.queryParamMap().containsKey("dryRun") && !"false".equalsIgnoreCase(ctx.queryParam("dryRun"));
        return dryRun
                        || ctx.routeRoles().contains(Permission.READ)
                        || ctx.routeRoles().contains(Permission.EDIT_TABLES)
                ? RequestKind.DRY_RUN
                : RequestKind.POST;
    }
}

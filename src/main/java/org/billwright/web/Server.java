package org.billwright.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.json.JavalinJackson;
import io.javalin.util.JavalinException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.limits.Limit;
import org.billwright.output.json.Json;
import org.billwright.web.api.Api;
import org.billwright.web.auth.AuthFilter;
import org.billwright.web.auth.Site;
import org.billwright.web.console.Console;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The running HTTP server. */
public final class Server implements AutoCloseable {
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(25);

    private final Javalin javalin;
    private final GracefulHandler underWay;
    private final String host;

    private Server(Javalin javalin, GracefulHandler underWay, String host) {
        this.javalin = javalin;
        this.underWay = underWay;
        this.host = host;
    }

    public static Server start(Application app, Site site) {
        return start(app, List.of(new Api(app), new Console(app)), site);
    }

    static Server start(Application app, List<Routes> features, Site site) {
        AuthFilter filter = new AuthFilter(site, app.tokens(), app.clock());
        GracefulHandler underWay = new GracefulHandler();
        Javalin javalin = Javalin.create(config -> {
            config.jetty.modifyServer(jetty -> jetty.insertHandler(underWay));
            configure(config, filter, features);
            addMetricsAndLimits(config);
            config.jetty.addConnector((jetty, http) -> connector(jetty, http, site));
        });
        try {
            return new Server(javalin.start(), underWay, site.host());
        } catch (JavalinException e) {
            throw BillwrightException.unavailable(
                    "Port " + site.port() + " of " + site.host()
                            + " cannot be used: another program has it, this user may not, or the address is not this machine's."
                            + " Choose another with --port or --host.",
                    e);
        }
    }

    public URI address() {
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
        return URI.create("http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + javalin.port());
    }

    /**
     * Takes no more requests, and gives those under way time to finish. Jetty's stop timeout would not do: it cuts a
     * connection that is silent for a second, as one is while its file is judged.
     */
    @Override
    public void close() {
        underWay.shutdown()
                .completeOnTimeout(null, TIME_TO_FINISH.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        javalin.stop();
    }

    private static void configure(JavalinConfig config, AuthFilter filter, List<Routes> features) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jsonMapper(new JavalinJackson(Json.MAPPER, false));
        ProblemResponses.install(config);
        config.routes.before(Server::addSecurityHeaders);
        filter.addTo(config.routes);
        features.forEach(feature -> feature.addTo(config.routes));
    }

    /** Counts the work that comes in, and turns away what is too much. */
    private static void addMetricsAndLimits(JavalinConfig config) {
        Metrics metrics = new Metrics();

        config.requestLogger.http(metrics::answered);
        config.appData(Metrics.KEY, metrics);
        RequestLimiter limiter = new RequestLimiter(metrics.registry());
        config.router.handlerWrapper(limiter);
        config.jetty.threadPool = new QueuedThreadPool(limiter.threads());
    }

    private static ServerConnector connector(org.eclipse.jetty.server.Server jetty, HttpConfiguration http, Site site) {
        ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(site.host());
        connector.setPort(site.port());
        connector.setIdleTimeout(Duration.ofSeconds(Limit.IDLE_SECONDS.get()).toMillis());
        return connector;
    }

    /** Answers hold customers' data and partners' text, so a browser may neither keep nor run them. */
    private static void addSecurityHeaders(Context ctx) {
        ctx.header("Cache-Control", "no-store")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
    }
}

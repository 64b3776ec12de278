package org.billwright.web;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.billwright.facts.BillwrightException;
import org.billwright.web.auth.AuthFilter;
import org.billwright.web.console.SitePages;
import org.eclipse.jetty.ee10.servlet.ServletContextResponse;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one place where a failure becomes a response. */
final class ProblemResponses {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemResponses.class);
    private static final int RETRY_AFTER_SECONDS = 10;

    private ProblemResponses() {}

    static void install(JavalinConfig config) {
        config.routes.exception(HttpResponseException.class, (failure, ctx) -> send(ctx, routing(failure, ctx)));
        config.routes.exception(Exception.class, (failure, ctx) -> send(ctx, describe(failure)));
        config.router.javaLangErrorHandler((response, error) -> send(response, describe(error)));
        config.jetty.modifyServer(jetty -> jetty.setErrorHandler(ProblemResponses::sendForJetty));
    }

    /** The path is not quoted, since it may hold an account number. */
    private static Problem routing(HttpResponseException failure, Context ctx) {
        if (failure.getStatus() == HttpStatus.METHOD_NOT_ALLOWED.getCode()) {
            String allowed = String.join(", ", failure.getDetails().values());
            ctx.header("Allow", allowed);
            return Problem.of(failure.getStatus(), "This address takes " + allowed + ", not " + ctx.method() + ".");
        }
        if (failure.getStatus() == HttpStatus.NOT_FOUND.getCode()) {
            String hint = AuthFilter.wantsPage(ctx)
                    ? "Check it for a slip, or start again from the menu."
                    : "The API's routes are under " + Routes.API + ", and /openapi.json lists them.";
            return Problem.of(failure.getStatus(), "There is nothing at this address. " + hint);
        }
        return Problem.of(failure.getStatus(), Objects.toString(failure.getMessage()));
    }

    private static Problem describe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BillwrightException error) {
                if (error.reason() == BillwrightException.Reason.UNAVAILABLE) {
                    LOG.warn("A request could not be served for now: {}", withoutMessages(error));
                }
                return Problem.of(error);
            }
            if (cause instanceof OutOfMemoryError) {
                LOG.error("A request ran out of memory. Start the server with a larger -Xmx.");
                return Problem.of(HttpStatus.SERVICE_UNAVAILABLE.getCode(), "The server ran out of memory.");
            }
        }
        LOG.error("A request failed: {}", withoutMessages(failure));
        return Problem.of(
                HttpStatus.INTERNAL_SERVER_ERROR.getCode(),
                "This is a fault in Billwright, not in the request. The server's log says where it happened.");
    }

    /** An exception's message may quote a customer's data, which a log must not hold. */
    private static String withoutMessages(Throwable failure) {
        StringJoiner chain = new StringJoiner(", caused by ");
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            chain.add(cause.getClass().getName() + " at "
                    + Arrays.stream(cause.getStackTrace()).limit(4).toList());
        }
        return chain.toString();
    }

    private static void send(Context ctx, Problem problem) {
        if (ctx.res().isCommitted() || !AuthFilter.wantsPage(ctx)) {
            send(ctx.res(), problem);
        } else {
            begin(ctx.res(), problem);
            SitePages.showError(ctx, problem.status(), problem.detail());
        }
    }

    private static void begin(HttpServletResponse response, Problem problem) {
        response.resetBuffer();
        response.setStatus(problem.status());
        response.setHeader("Content-Disposition", null);
        if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE.getCode()
                || problem.status() == HttpStatus.TOO_MANY_REQUESTS.getCode()) {
            response.setIntHeader("Retry-After", RETRY_AFTER_SECONDS);
        }
    }

    private static void send(HttpServletResponse response, Problem problem) {
        if (response.isCommitted()) {
            // Only a broken connection can now tell the client that what it has is not the whole.
            ServletContextResponse.getServletContextResponse(response)
                    .getRequest()
                    .getConnectionMetaData()
                    .getConnection()
                    .getEndPoint()
                    .close();
            return;
        }
        begin(response, problem);
        response.setContentType(Problem.MEDIA_TYPE);
        try {
            response.getOutputStream().write(problem.bytes());
        } catch (IOException e) {
            LOG.debug("The client left before it could be told of a problem.");
        }
    }

    /** For a request that never reaches a route, because it is malformed or the server is stopping. */
    private static boolean sendForJetty(Request request, Response response, Callback callback) {
        Problem problem = Problem.of(
                response.getStatus(),
                "The request could not be taken: " + request.getAttribute(ErrorHandler.ERROR_MESSAGE) + ".");
        if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE.getCode()) {
            response.getHeaders().put(HttpHeader.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, Problem.MEDIA_TYPE);
        response.write(true, ByteBuffer.wrap(problem.bytes()), callback);
        return true;
    }
}

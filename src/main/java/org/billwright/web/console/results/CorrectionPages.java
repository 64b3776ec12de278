package org.billwright.web.console.results;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import org.billwright.accounts.corrections.CorrectionTarget;
import org.billwright.accounts.corrections.RejectReason;
import org.billwright.app.Application;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.accounts.Correction;
import org.billwright.output.Formats;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.request.Query;

/** Takes a person's decision on a transaction, a line or a file, and hands out the reply that it calls for. */
public record CorrectionPages(Application app) implements Routes {

    private static final String TRANSACTION = "/results/{id}/transactions/{ordinal}";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(TRANSACTION + "/release", this::release, Permission.SUBMIT);
        routes.post(TRANSACTION + "/accept", this::accept, Permission.SUBMIT);
        routes.post(TRANSACTION + "/reject", this::reject, Permission.SUBMIT);
        routes.post("/results/{id}/void", this::voidFile, Permission.SUBMIT);
        routes.get("/history/decisions/{number}/reply", this::reply, Permission.READ);
    }

    private void release(Context ctx) {
        done(ctx, app.corrections().release(target(ctx), by(ctx)));
    }

    private void accept(Context ctx) {
        done(ctx, app.corrections().accept(target(ctx), by(ctx)));
    }

    private void reject(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        RejectReason reason =
                new RejectReason(request.field("code"), request.field("note"), request.field("resend") != null);
        done(ctx, app.corrections().reject(target(ctx), reason, by(ctx)));
    }

    private void voidFile(Context ctx) {
        app.corrections().voidFile(ctx.pathParam("id"), by(ctx));
        PageRequest.of(ctx).redirect(ConsoleUrls.result(ctx.pathParam("id")));
    }

    private void reply(Context ctx) throws IOException {
        Correction correction = app.corrections().get(Query.pathNumber(ctx, "number", "decision"));
        Responses.reply(ctx, correction, app.corrections().reply(correction));
    }

    private static void done(Context ctx, Correction correction) {
        String subject = correction.line() == null ? "The transaction" : "Line " + Formats.number(correction.line());
        String reply = correction.reply() == null
                ? ""
                : " Download its " + correction.reply() + " under Decisions, and send it.";
        PageRequest.of(ctx)
                .redirect(
                        ConsoleUrls.subject(correction),
                        subject + " is " + correction.action().done() + "." + reply);
    }

    private static CorrectionTarget target(Context ctx) {
        String line = PageRequest.of(ctx).field("line");
        return new CorrectionTarget(
                ctx.pathParam("id"),
                Query.pathNumber(ctx, "ordinal", "transaction"),
                line == null ? null : Query.number(line, "line"));
    }

    private static Attribution by(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        return new Attribution(request.caller().author(request.field("author")), request.required("reason", "Reason"));
    }
}

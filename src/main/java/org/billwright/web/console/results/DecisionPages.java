package org.billwright.web.console.results;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.accounts.corrections.Rejection;
import org.billwright.accounts.corrections.Target;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Attribution;
import org.billwright.ledger.Correction;
import org.billwright.ledger.CorrectionLog;
import org.billwright.web.FileNames;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Links;
import org.billwright.web.console.ui.Show;
import org.billwright.web.console.ui.Visit;

/** Takes a person's decision on a transaction, a line or a file, and hands out the reply that it calls for. */
public record DecisionPages(Services services) implements Routes {

    private static final String TRANSACTION = "/results/{id}/transactions/{ordinal}";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(TRANSACTION + "/release", this::release, Need.SUBMIT);
        routes.post(TRANSACTION + "/accept", this::accept, Need.SUBMIT);
        routes.post(TRANSACTION + "/reject", this::reject, Need.SUBMIT);
        routes.post("/results/{id}/void", this::voidFile, Need.SUBMIT);
        routes.get("/history/decisions/{number}/reply", this::reply, Need.READ);
    }

    private void release(Context ctx) {
        done(ctx, corrections().release(target(ctx), by(ctx)));
    }

    private void accept(Context ctx) {
        done(ctx, corrections().accept(target(ctx), by(ctx)));
    }

    private void reject(Context ctx) {
        Visit visit = Visit.of(ctx);
        Rejection rejection = new Rejection(visit.field("code"), visit.field("note"), visit.field("resend") != null);
        done(ctx, corrections().reject(target(ctx), rejection, by(ctx)));
    }

    private void voidFile(Context ctx) {
        corrections().voidFile(ctx.pathParam("id"), by(ctx));
        Visit.of(ctx).redirect(Links.result(ctx.pathParam("id")));
    }

    private void reply(Context ctx) throws IOException {
        CorrectionLog log = services.ledger().corrections();
        Correction correction = log.get(number(ctx.pathParam("number"), "decision"));
        byte[] reply = log.reply(correction);
        Responses.download(ctx, FileNames.ofReply(correction), "application/edi-x12")
                .write(reply);
    }

    private Corrections corrections() {
        return new Corrections(services.ledger(), services.ruleSet().get(), services.clock());
    }

    private static void done(Context ctx, Correction correction) {
        String subject = correction.line() == null ? "The transaction" : "Line " + Show.number(correction.line());
        String reply = correction.reply() == null
                ? ""
                : " Download its " + correction.reply() + " under Decisions, and send it.";
        Visit.of(ctx)
                .redirect(
                        Links.subject(correction),
                        subject + " is " + correction.action().done() + "." + reply);
    }

    private static Target target(Context ctx) {
        String line = Visit.of(ctx).field("line");
        return new Target(
                ctx.pathParam("id"),
                number(ctx.pathParam("ordinal"), "transaction"),
                line == null ? null : number(line, "line"));
    }

    private static Attribution by(Context ctx) {
        Visit visit = Visit.of(ctx);
        return new Attribution(visit.caller().author(visit.field("author")), visit.required("reason", "Reason"));
    }

    private static int number(String given, String what) {
        if (!given.matches("\\d{1,9}")) {
            throw Refusal.notFound("A " + what + " is named by its number, from 1.");
        }
        return Integer.parseInt(given);
    }
}

package org.billwright.web.console.results;

import java.io.IOException;
import org.billwright.accounts.corrections.CorrectionTarget;
import org.billwright.accounts.corrections.RejectReason;
import org.billwright.app.Application;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.accounts.Correction;
import org.billwright.output.Formats;
import org.billwright.web.Responses;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;

/** Takes a person's decision on a transaction, a line or a file, and hands out the reply that it calls for. */
public record CorrectionPages(Application app) implements Pages {

    private static final String TRANSACTION = "/results/{id}/transactions/{ordinal}";

    @Override
    public void addTo(Router routes) {
        routes.post(TRANSACTION + "/release", this::release, Permission.SUBMIT);
        routes.post(TRANSACTION + "/accept", this::accept, Permission.SUBMIT);
        routes.post(TRANSACTION + "/reject", this::reject, Permission.SUBMIT);
        routes.post("/results/{id}/void", this::voidFile, Permission.SUBMIT);
        routes.get("/history/decisions/{number}/reply", this::reply, Permission.READ);
    }

    private void release(PageRequest request) {
        done(request, app.corrections().release(target(request), by(request)));
    }

    private void accept(PageRequest request) {
        done(request, app.corrections().accept(target(request), by(request)));
    }

    private void reject(PageRequest request) {
        RejectReason reason =
                new RejectReason(request.field("code"), request.field("note"), request.field("resend") != null);
        done(request, app.corrections().reject(target(request), reason, by(request)));
    }

    private void voidFile(PageRequest request) {
        app.corrections().voidFile(request.pathParam("id"), by(request));
        request.redirect(ConsoleUrls.result(request.pathParam("id")));
    }

    private void reply(PageRequest request) throws IOException {
        Correction correction = app.corrections().get(Query.pathNumber(request.ctx(), "number", "decision"));
        Responses.reply(request.ctx(), correction, app.corrections().reply(correction));
    }

    private static void done(PageRequest request, Correction correction) {
        String subject = correction.line() == null ? "The transaction" : "Line " + Formats.number(correction.line());
        String reply = correction.reply() == null
                ? ""
                : " Download its " + correction.reply() + " under Decisions, and send it.";
        request.redirect(
                ConsoleUrls.subject(correction),
                subject + " is " + correction.action().done() + "." + reply);
    }

    private static CorrectionTarget target(PageRequest request) {
        String line = request.field("line");
        return new CorrectionTarget(
                request.pathParam("id"),
                Query.pathNumber(request.ctx(), "ordinal", "transaction"),
                line == null ? null : Query.number(line, "line"));
    }

    private static Attribution by(PageRequest request) {
        return new Attribution(request.caller().author(request.field("author")), request.required("reason", "Reason"));
    }
}

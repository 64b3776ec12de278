package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import org.billwright.accounts.corrections.CorrectionTarget;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.accounts.corrections.RejectReason;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.accounts.CorrectionLog;
import org.billwright.output.FileNames;
import org.billwright.output.json.Paging;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Caller;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;

/** People's decisions on recorded files, and the replies that tell the sender of them. */
record CorrectionRoutes(Application app) implements Routes {
    private static final String PATH = API + "/corrections";
    private static final String TRANSACTION = RecordedEvaluationRoutes.PATH + "/{id}/transactions/{ordinal}";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(TRANSACTION + "/release", this::release, Permission.SUBMIT);
        routes.post(TRANSACTION + "/reject", this::reject, Permission.SUBMIT);
        routes.post(TRANSACTION + "/accept", this::accept, Permission.SUBMIT);
        routes.post(RecordedEvaluationRoutes.PATH + "/{id}/void", this::voidFile, Permission.SUBMIT);
        routes.get(PATH, this::list, Permission.READ);
        routes.get(PATH + "/{number}", this::one, Permission.READ);
        routes.get(PATH + "/{number}/reply", this::reply, Permission.READ);
    }

    private void release(Context ctx) {
        Query query = Query.of(ctx, "reason", "author");
        created(ctx, corrections().release(target(ctx, query), by(ctx, query)));
    }

    private void reject(Context ctx) {
        Query query = Query.of(ctx, "reason", "author", "line", "code", "note", "resend");
        RejectReason reason =
                new RejectReason(query.text("code"), query.text("note"), !Boolean.FALSE.equals(query.yesNo("resend")));
        created(ctx, corrections().reject(target(ctx, query), reason, by(ctx, query)));
    }

    private void accept(Context ctx) {
        Query query = Query.of(ctx, "reason", "author", "line");
        created(ctx, corrections().accept(target(ctx, query), by(ctx, query)));
    }

    private void voidFile(Context ctx) {
        created(ctx, corrections().voidFile(ctx.pathParam("id"), by(ctx, Query.of(ctx, "reason", "author"))));
    }

    private void list(Context ctx) {
        Query query = Query.of(ctx, "evaluation", "offset", "limit");
        Paging paging = query.paging();
        String given = query.text("evaluation");
        String evaluation = given == null
                ? null
                : app.evaluations().files().get(given).evaluation().id();
        CorrectionLog log = app.corrections().log();
        ctx.json(paging.page(log.list(evaluation, paging.offset(), paging.limit()), log.count(evaluation)));
    }

    private void one(Context ctx) {
        ctx.json(find(ctx));
    }

    private void reply(Context ctx) throws IOException {
        Correction correction = find(ctx);
        byte[] reply = app.corrections().log().reply(correction);
        Responses.download(ctx, FileNames.ofReply(correction), "application/edi-x12")
                .write(reply);
    }

    private Correction find(Context ctx) {
        Query.of(ctx);
        return app.corrections().log().get(number(ctx, "number", "correction"));
    }

    private Corrections corrections() {
        return app.corrections();
    }

    private static void created(Context ctx, Correction correction) {
        ctx.status(HttpStatus.CREATED)
                .header("Location", PATH + "/" + correction.number())
                .json(correction);
    }

    private static CorrectionTarget target(Context ctx, Query query) {
        int line = query.integer("line", 1, Integer.MAX_VALUE, 0);
        return new CorrectionTarget(
                ctx.pathParam("id"), number(ctx, "ordinal", "transaction"), line == 0 ? null : line);
    }

    private static Attribution by(Context ctx, Query query) {
        return new Attribution(Caller.of(ctx).author(query.text("author")), query.required("reason"));
    }

    private static int number(Context ctx, String parameter, String what) {
        String given = ctx.pathParam(parameter);
        if (!given.matches("\\d{1,9}")) {
            throw BillwrightException.notFound("A " + what + " is named by its number, from 1.");
        }
        return Integer.parseInt(given);
    }
}

package org.billwright.web.api;

import static org.billwright.web.Responses.X12;
import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.auth.Permission.SUBMIT;
import static org.billwright.web.request.Parameter.AUTHOR;
import static org.billwright.web.request.Parameter.EVALUATION_ID;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import org.billwright.accounts.corrections.CorrectionTarget;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.accounts.corrections.RejectReason;
import org.billwright.app.Application;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.accounts.Correction;
import org.billwright.output.json.Paging;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Caller;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;

/** People's decisions on recorded files, and the replies that tell the sender of them. */
record CorrectionRoutes(Application app) {
    private static final String PATH = API + "/corrections";
    private static final String FILE = RecordedEvaluationRoutes.PATH + "/{id}";
    private static final String TRANSACTION = FILE + "/transactions/{ordinal}";
    private static final Parameter ORDINAL = number("ordinal", "The transaction's position in its file, from 1.");
    private static final Parameter LINE = number("line", "Only this line of an 820 or 568, from 1.");
    private static final Parameter NUMBER = number("number", "The correction's number.");

    List<Route> routes() {
        Corrections corrections = app.corrections();
        return List.of(
                correction(TRANSACTION + "/release", "release", "End a hold, and accept the transaction")
                        .takes(ORDINAL)
                        .by((ctx, query) ->
                                created(ctx, corrections.release(target(ctx, query), attribution(ctx, query)))),
                correction(TRANSACTION + "/reject", "reject", "Reject what is held or was accepted, and write its 824")
                        .takes(
                                ORDINAL,
                                LINE,
                                text("code", "The 824's reason code. The default is the hold's, or A13."),
                                text("note", "What the sender reads in the 824. The default is the reason."),
                                flag("resend", "`false` tells the sender not to send it again."))
                        .by(this::reject),
                correction(TRANSACTION + "/accept", "accept", "Accept what was rejected")
                        .takes(ORDINAL, LINE)
                        .by((ctx, query) ->
                                created(ctx, corrections.accept(target(ctx, query), attribution(ctx, query)))),
                correction(FILE + "/void", "voidEvaluation", "Take a file out of every account")
                        .by((ctx, query) ->
                                created(ctx, corrections.voidFile(ctx.pathParam("id"), attribution(ctx, query)))),
                get(PATH, READ, "listCorrections", "The corrections")
                        .takes(text("evaluation", "Only those of this evaluation."))
                        .answersPageOf(Correction.class)
                        .by(this::list),
                get(PATH + "/{number}", READ, "getCorrection", "One correction")
                        .takes(NUMBER)
                        .answers(Correction.class)
                        .by((ctx, query) -> ctx.json(find(ctx))),
                get(PATH + "/{number}/reply", READ, "getCorrectionReply", "The interchange that tells the sender")
                        .takes(NUMBER)
                        .gives(X12)
                        .by(this::reply));
    }

    private static Route correction(String path, String id, String summary) {
        return post(path, SUBMIT, id, summary)
                .takes(EVALUATION_ID, text("reason", "Why, for the ledger.").required(), AUTHOR)
                .answers(Correction.class)
                .status(201, "Recorded, at `Location`.");
    }

    private void reject(Context ctx, Query query) {
        RejectReason reason =
                new RejectReason(query.text("code"), query.text("note"), !Boolean.FALSE.equals(query.yesNo("resend")));
        created(ctx, app.corrections().reject(target(ctx, query), reason, attribution(ctx, query)));
    }

    private void list(Context ctx, Query query) {
        Paging paging = query.paging();
        String given = query.text("evaluation");
        String evaluation =
                given == null ? null : app.evaluations().get(given).evaluation().id();
        ctx.json(paging.page(
                app.corrections().list(evaluation, paging.offset(), paging.limit()),
                app.corrections().count(evaluation)));
    }

    private void reply(Context ctx, Query query) throws IOException {
        Correction correction = find(ctx);
        Responses.reply(ctx, correction, app.corrections().reply(correction));
    }

    private Correction find(Context ctx) {
        return app.corrections().get(Query.pathNumber(ctx, "number", "correction"));
    }

    private static void created(Context ctx, Correction correction) {
        ctx.status(HttpStatus.CREATED)
                .header("Location", PATH + "/" + correction.number())
                .json(correction);
    }

    private static CorrectionTarget target(Context ctx, Query query) {
        int line = query.integer("line", 1, Integer.MAX_VALUE, 0);
        return new CorrectionTarget(
                ctx.pathParam("id"), Query.pathNumber(ctx, "ordinal", "transaction"), line == 0 ? null : line);
    }

    private static Attribution attribution(Context ctx, Query query) {
        return new Attribution(Caller.of(ctx).author(query.text("author")), query.required("reason"));
    }
}

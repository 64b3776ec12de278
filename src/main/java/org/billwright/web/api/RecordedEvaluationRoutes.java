package org.billwright.web.api;

import static org.billwright.web.Responses.BYTES;
import static org.billwright.web.Responses.X12;
import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.request.Parameter.EVALUATION_ID;
import static org.billwright.web.request.Parameter.OF_ACCOUNT;
import static org.billwright.web.request.Parameter.OF_UTILITY;
import static org.billwright.web.request.Parameter.TEST_OR_NOT;
import static org.billwright.web.request.Parameter.TIME;
import static org.billwright.web.request.Parameter.VERDICT;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.Counts;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.ledger.evaluations.TransactionFilter;
import org.billwright.ledger.evaluations.TransactionSearch;
import org.billwright.output.FileNames;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.Paging;
import org.billwright.output.json.ReplyJson;
import org.billwright.output.json.TransactionJson;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.request.Query;
import org.billwright.web.request.TransactionQuery;

/** Finds recorded evaluations, and gives their results, sources and replies. */
record RecordedEvaluationRoutes(Application app) {
    static final String PATH = API + "/evaluations";

    private static final List<String> REPLY_SETS = List.of("997", "824", "814");

    List<Route> routes() {
        return List.of(
                get(PATH, READ, "listEvaluations", "Files without their transactions, the latest first")
                        .takes(
                                text("file", "Only those whose name contains this."),
                                text("from", "Only those recorded from this moment on." + TIME),
                                text("before", "Only those recorded before this moment." + TIME),
                                OF_UTILITY,
                                OF_ACCOUNT,
                                VERDICT,
                                TEST_OR_NOT)
                        .answersPageOf(EvaluationJson.class)
                        .by(this::list),
                get(PATH + "/{id}", READ, "getEvaluation", "One result, whole")
                        .takes(EVALUATION_ID)
                        .answers(EvaluationJson.class)
                        .by(this::one),
                get(PATH + "/{id}/transactions", READ, "listTransactions", "A file's transactions, in file order")
                        .takes(EVALUATION_ID, VERDICT)
                        .answersPageOf(TransactionJson.class)
                        .by(this::transactions),
                get(PATH + "/{id}/source", READ, "getSource", "The file as it arrived")
                        .takes(EVALUATION_ID)
                        .gives(BYTES)
                        .by((ctx, query) -> Responses.source(ctx, find(ctx))),
                get(PATH + "/{id}/replies/{set}", READ, "getReplies", "The interchanges that answer the file")
                        .takes(
                                EVALUATION_ID,
                                text("set", "The kind of reply.").among(REPLY_SETS),
                                number("part", "For a file from several partners, only one partner's, from 1."))
                        .gives(X12)
                        .by(this::replies),
                get(
                                API + "/transactions",
                                READ,
                                "findTransactions",
                                "Transactions of all files, the latest first, counted up to "
                                        + TransactionSearch.MAX_COUNTED)
                        .takes(TransactionQuery.PARAMETERS)
                        .answersPageOf(TransactionJson.Match.class)
                        .by(this::search));
    }

    static List<ReplyJson> links(EvaluationRecord record) {
        return record.replies().stream()
                .map(reply -> ReplyJson.linked(
                        PATH + "/" + record.evaluation().id() + "/replies/" + reply.set() + "?part=" + reply.part(),
                        reply))
                .toList();
    }

    private void list(Context ctx, Query query) throws IOException {
        EvaluationFilter filter = new EvaluationFilter(
                query.text("file"),
                query.instant("from", app.clock()),
                query.instant("before", app.clock()),
                query.text("utility"),
                query.text("account"),
                query.choice("verdict", Verdict.class),
                query.yesNo("test"));
        Paging paging = query.paging();
        List<EvaluationJson> items = app.evaluations().recorded().list(filter, paging.offset(), paging.limit()).stream()
                .map(record -> EvaluationJson.withoutTransactions(record, links(record)))
                .toList();
        long total = app.evaluations().recorded().count(filter);
        if (total == 0 && filter.utility() != null) {
            // A utility may have left the tables since its files were recorded, so only a miss is looked up.
            requireExactId(filter.utility());
        }
        Responses.json(ctx, paging.page(items, total));
    }

    private void one(Context ctx, Query query) throws IOException {
        EvaluationRecord record = find(ctx);
        Responses.json(ctx, EvaluationJson.of(new SubmissionResult(record, false), true, links(record)));
    }

    private void transactions(Context ctx, Query query) throws IOException {
        Verdict verdict = query.choice("verdict", Verdict.class);
        Paging paging = query.paging();
        EvaluationRecord record = find(ctx);
        List<TransactionJson> items = record.transactions(verdict, paging.offset(), paging.limit()).stream()
                .map(TransactionJson::of)
                .toList();
        Counts counts = record.evaluation().counts();
        Responses.json(ctx, paging.page(items, verdict == null ? counts.total() : counts.of(verdict)));
    }

    private void search(Context ctx, Query query) throws IOException {
        TransactionFilter filter = TransactionQuery.filter(query);
        Paging paging = query.paging();
        List<TransactionJson.Match> items =
                app.evaluations().transactions().find(filter, paging.offset(), paging.limit()).stream()
                        .map(TransactionJson.Match::of)
                        .toList();
        Responses.json(ctx, paging.page(items, app.evaluations().transactions().count(filter)));
    }

    private void replies(Context ctx, Query query) throws IOException {
        int part = query.integer("part", 1, Integer.MAX_VALUE, 0);
        String set = ctx.pathParam("set");
        if (!REPLY_SETS.contains(set)) {
            throw BillwrightException.notFound(NameSuggestions.unknown("kind of reply", set, REPLY_SETS));
        }
        EvaluationRecord record = find(ctx);
        List<Reply> replies = record.replies().stream()
                .filter(reply -> reply.set().equals(set) && (part == 0 || reply.part() == part))
                .toList();
        if (replies.isEmpty()) {
            throw BillwrightException.notFound("This evaluation has no " + set + (part == 0 ? "" : " of part " + part)
                    + ". Its result lists the replies that the file called for.");
        }
        String name = FileNames.ofReply(FileNames.stem(record.evaluation().file()), set, part);
        OutputStream out = Responses.download(ctx, name, X12);
        for (Reply reply : replies) {
            record.writeReply(reply, out);
        }
    }

    private EvaluationRecord find(Context ctx) {
        return app.evaluations().get(ctx.pathParam("id"));
    }

    private void requireExactId(String utility) {
        List<String> ids =
                app.utilities().all().stream().map(UtilityProfile::id).toList();
        if (!ids.contains(utility)) {
            throw BillwrightException.invalid(NameSuggestions.unknown("utility", utility, ids));
        }
    }
}

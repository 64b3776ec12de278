package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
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
import org.billwright.output.FileNames;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.Paging;
import org.billwright.output.json.ReplyJson;
import org.billwright.output.json.TransactionJson;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;

/** Finds recorded evaluations, and gives their results, sources and replies. */
record RecordedEvaluationRoutes(Application app) implements Routes {
    static final String PATH = API + "/evaluations";

    private static final String X12 = "application/edi-x12";
    private static final List<String> REPLY_SETS = List.of("997", "824", "814");

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(PATH, this::list, Permission.READ);
        routes.get(PATH + "/{id}", this::one, Permission.READ);
        routes.get(PATH + "/{id}/transactions", this::transactions, Permission.READ);
        routes.get(PATH + "/{id}/source", this::source, Permission.READ);
        routes.get(PATH + "/{id}/replies/{set}", this::replies, Permission.READ);
    }

    static String url(EvaluationRecord record) {
        return PATH + "/" + record.evaluation().id();
    }

    static List<ReplyJson> links(EvaluationRecord record) {
        return record.replies().stream()
                .map(reply ->
                        ReplyJson.linked(url(record) + "/replies/" + reply.set() + "?part=" + reply.part(), reply))
                .toList();
    }

    private void list(Context ctx) throws IOException {
        Query query =
                Query.of(ctx, "file", "from", "before", "utility", "account", "verdict", "test", "offset", "limit");
        EvaluationFilter filter = new EvaluationFilter(
                query.text("file"),
                query.instant("from", app.clock()),
                query.instant("before", app.clock()),
                query.text("utility"),
                query.text("account"),
                query.choice("verdict", Verdict.class),
                query.yesNo("test"));
        Paging paging = query.paging();
        List<EvaluationJson> items = app.evaluations().files().list(filter, paging.offset(), paging.limit()).stream()
                .map(record -> EvaluationJson.withoutTransactions(record, links(record)))
                .toList();
        long total = app.evaluations().files().count(filter);
        if (total == 0 && filter.utility() != null) {
            // A utility may have left the tables since its files were recorded, so only a miss is looked up.
            requireExactId(filter.utility());
        }
        Responses.json(ctx, paging.page(items, total));
    }

    private void one(Context ctx) throws IOException {
        Query.of(ctx);
        EvaluationRecord record = find(ctx);
        Responses.json(ctx, EvaluationJson.of(new SubmissionResult(record, false), true, links(record)));
    }

    private void transactions(Context ctx) throws IOException {
        Query query = Query.of(ctx, "verdict", "offset", "limit");
        Verdict verdict = query.choice("verdict", Verdict.class);
        Paging paging = query.paging();
        EvaluationRecord record = find(ctx);
        List<TransactionJson> items = record.transactions(verdict, paging.offset(), paging.limit()).stream()
                .map(TransactionJson::of)
                .toList();
        Counts counts = record.evaluation().counts();
        Responses.json(ctx, paging.page(items, verdict == null ? counts.total() : counts.of(verdict)));
    }

    private void source(Context ctx) throws IOException {
        Query.of(ctx);
        EvaluationRecord record = find(ctx);
        record.writeSource(Responses.download(ctx, record.evaluation().file(), "application/octet-stream"));
    }

    private void replies(Context ctx) throws IOException {
        int part = Query.of(ctx, "part").integer("part", 1, Integer.MAX_VALUE, 0);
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
        return app.evaluations().files().get(ctx.pathParam("id"));
    }

    private void requireExactId(String utility) {
        List<String> ids =
                app.utilities().all().stream().map(UtilityProfile::id).toList();
        if (!ids.contains(utility)) {
            throw BillwrightException.invalid(NameSuggestions.unknown("utility", utility, ids));
        }
    }
}

package org.billwright.web.console.results;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Correction;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.FiledTransaction;
import org.billwright.ledger.FindingCount;
import org.billwright.ledger.Reply;
import org.billwright.ledger.TransactionFilter;
import org.billwright.ledger.TransactionSearch;
import org.billwright.ledger.TransactionSummary;
import org.billwright.web.FileNames;
import org.billwright.web.Query;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.TransactionQuery;
import org.billwright.web.access.Caller;
import org.billwright.web.access.Need;
import org.billwright.web.console.evaluate.NextSteps;
import org.billwright.web.console.evaluate.Runs;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Show;
import org.billwright.web.console.ui.Visit;

/** A file's verdicts, its transactions, and its source and replies. */
public final class ResultPages implements Routes {

    record Result(
            Shelf.File file,
            List<Correction> decisions,
            TransactionFilter filter,
            List<FindingCount> found,
            Pager pager,
            List<TransactionSummary> transactions,
            NextSteps next) {

        boolean asksFor(FindingCount count) {
            return count.check().equals(filter.check())
                    && count.outcome() == filter.outcome()
                    && Objects.equals(count.code(), filter.code());
        }

        Link withOnly(FindingCount count) {
            return file.link()
                    .with("check", count.check())
                    .with("outcome", count.outcome())
                    .with("code", count.code());
        }
    }

    private final Services services;
    private final Shelf shelf;

    public ResultPages(Services services, Runs runs) {
        this.services = services;
        this.shelf = new Shelf(services.ledger(), runs);
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/results/{id}", this::result, Need.READ);
        routes.get("/results/{id}/transactions/{ordinal}", this::transaction, Need.READ);
        routes.get("/results/{id}/source", this::source, Need.READ);
        routes.get("/results/{id}/replies/{set}/{part}", this::reply, Need.READ);
    }

    private void result(Context ctx) {
        Visit visit = Visit.of(ctx);
        Query query = TransactionQuery.of(ctx, "page");
        Shelf.File file = shelf.get(ctx.pathParam("id"));
        TransactionFilter filter = TransactionQuery.filter(query);
        TransactionSearch search = TransactionSearch.within(file.record());
        Pager pager = Pager.of(
                visit,
                query,
                filter.equals(TransactionFilter.ALL)
                        ? file.evaluation().counts().total()
                        : search.count(filter));
        visit.show(
                "results/result",
                new Result(
                        file,
                        services.ledger().corrections().list(file.evaluation().id(), 0, Shelf.DECISIONS),
                        filter,
                        file.record().findingCounts(),
                        pager,
                        search.find(filter, pager.offset(), pager.size()),
                        NextSteps.of(file.record(), services)));
    }

    private void transaction(Context ctx) {
        Shelf.File file = shelf.get(ctx.pathParam("id"));
        String ordinal = ctx.pathParam("ordinal");
        FiledTransaction filed = Optional.of(ordinal)
                .filter(text -> text.matches("\\d{1,9}"))
                .flatMap(text -> FiledTransaction.of(file.record(), Integer.parseInt(text)))
                .orElseThrow(() -> Refusal.notFound(
                        "This file has " + Show.count(file.evaluation().counts().total(), "transaction")
                                + ", and none is number " + ordinal + "."));
        Visit.of(ctx)
                .show(
                        "results/transaction",
                        TransactionPage.of(file, filed, Bookmark.of(ctx), shelf, services, Caller.of(ctx)));
    }

    private void source(Context ctx) throws IOException {
        EvaluationRecord record = shelf.get(ctx.pathParam("id")).record();
        record.writeSource(Responses.download(ctx, record.evaluation().file(), "application/octet-stream"));
    }

    private void reply(Context ctx) throws IOException {
        EvaluationRecord record = shelf.get(ctx.pathParam("id")).record();
        Reply reply = record.replies().stream()
                .filter(one -> one.set().equals(ctx.pathParam("set"))
                        && String.valueOf(one.part()).equals(ctx.pathParam("part")))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("This file called for no such reply."));
        String name = FileNames.ofReply(FileNames.stem(record.evaluation().file()), reply.set(), reply.part());
        record.writeReply(reply, Responses.download(ctx, name, "application/edi-x12"));
    }
}

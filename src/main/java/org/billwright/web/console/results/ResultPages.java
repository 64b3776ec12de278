package org.billwright.web.console.results;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.FindingCount;
import org.billwright.ledger.evaluations.RecordedTransaction;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.ledger.evaluations.TransactionFilter;
import org.billwright.ledger.evaluations.TransactionSearch;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.output.FileNames;
import org.billwright.output.Formats;
import org.billwright.web.Responses;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.evaluate.NextSteps;
import org.billwright.web.console.evaluate.RecentRuns;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;
import org.billwright.web.request.TransactionQuery;

/** A file's verdicts, its transactions, and its source and replies. */
public final class ResultPages implements Pages {

    record Result(
            ResultFinder.File file,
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

        ConsoleUrl withOnly(FindingCount count) {
            return file.link()
                    .with("check", count.check())
                    .with("outcome", count.outcome())
                    .with("code", count.code());
        }
    }

    private final Application app;
    private final ResultFinder finder;

    public ResultPages(Application app, RecentRuns runs) {
        this.app = app;
        this.finder = new ResultFinder(app.evaluations().recorded(), runs);
    }

    @Override
    public void addTo(Router routes) {
        routes.get("/results/{id}", this::result, Permission.READ);
        routes.get("/results/{id}/transactions/{ordinal}", this::transaction, Permission.READ);
        routes.get("/results/{id}/source", this::source, Permission.READ);
        routes.get("/results/{id}/replies/{set}/{part}", this::reply, Permission.READ);
    }

    private void result(PageRequest request) {
        Query query = request.query(TransactionQuery.PARAMETERS, "page");
        ResultFinder.File file = finder.get(request.pathParam("id"));
        TransactionFilter filter = TransactionQuery.filter(query);
        TransactionSearch search = TransactionSearch.within(file.record());
        Pager pager = Pager.of(
                request,
                query,
                filter.equals(TransactionFilter.ALL)
                        ? file.evaluation().counts().total()
                        : search.count(filter));
        request.show(
                "results/result",
                new Result(
                        file,
                        app.corrections().list(file.evaluation().id(), 0, ResultFinder.DECISIONS),
                        filter,
                        file.record().findingCounts(),
                        pager,
                        search.find(filter, pager.offset(), pager.size()),
                        NextSteps.of(file.record(), app)));
    }

    private void transaction(PageRequest request) {
        ResultFinder.File file = finder.get(request.pathParam("id"));
        String ordinal = request.pathParam("ordinal");
        RecordedTransaction recorded = Optional.of(ordinal)
                .filter(text -> text.matches("\\d{1,9}"))
                .flatMap(text -> RecordedTransaction.of(file.record(), Integer.parseInt(text)))
                .orElseThrow(() -> BillwrightException.notFound("This file has "
                        + Formats.count(file.evaluation().counts().total(), "transaction") + ", and none is number "
                        + ordinal + "."));
        request.show(
                "results/transaction",
                TransactionPage.of(file, recorded, TransactionAnchor.of(request), finder, app, request.caller()));
    }

    private void source(PageRequest request) throws IOException {
        Responses.source(request.ctx(), finder.get(request.pathParam("id")).record());
    }

    private void reply(PageRequest request) throws IOException {
        EvaluationRecord record = finder.get(request.pathParam("id")).record();
        Reply reply = record.replies().stream()
                .filter(one -> one.set().equals(request.pathParam("set"))
                        && String.valueOf(one.part()).equals(request.pathParam("part")))
                .findFirst()
                .orElseThrow(() -> BillwrightException.notFound("This file called for no such reply."));
        String name = FileNames.ofReply(FileNames.stem(record.evaluation().file()), reply.set(), reply.part());
        record.writeReply(reply, Responses.download(request.ctx(), name, Responses.X12));
    }
}

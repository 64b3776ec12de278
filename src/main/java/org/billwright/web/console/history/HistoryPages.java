package org.billwright.web.console.history;

import java.time.LocalDate;
import java.util.List;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.app.Application;
import org.billwright.app.EvaluationService.ActivityReport;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Verdict;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Evaluations;
import org.billwright.ledger.evaluations.TransactionFilter;
import org.billwright.ledger.evaluations.TransactionSearch;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.output.Formats;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;
import org.billwright.web.request.TransactionQuery;

/** The overview of the traffic, the search for transactions, and the lists of files and of decisions. */
public record HistoryPages(Application app) implements Pages {

    record Search(
            Query query,
            List<UtilityProfile> utilities,
            Pager pager,
            List<TransactionSummary> found,
            boolean filtered) {}

    record FileList(
            Query query, List<UtilityProfile> utilities, Pager pager, List<Evaluation> found, boolean filtered) {}

    record Decisions(Pager pager, List<Correction> found, boolean ofOneFile) {}

    @Override
    public void addTo(Router routes) {
        routes.get("/overview", this::overview, Permission.READ);
        routes.get("/history", this::search, Permission.READ);
        routes.get("/history/files", this::files, Permission.READ);
        routes.get("/history/decisions", this::decisions, Permission.READ);
    }

    private void overview(PageRequest request) {
        Query query = request.query("utility", "test", "from", "to");
        String utility = query.text("utility");
        boolean test = Boolean.TRUE.equals(query.yesNo("test"));
        ActivityReport report = app.evaluations().activity(utility, test, query.date("from"), query.date("to"));
        if (report.from().isAfter(report.to())) {
            throw BillwrightException.invalid("The first day, " + Formats.date(report.from()) + ", is after the last, "
                    + Formats.date(report.to()) + ".");
        }
        request.show("history/overview", new ActivityOverview(app.utilities().all(), utility, test, report));
    }

    private void search(PageRequest request) {
        Query query = request.query(TransactionQuery.PARAMETERS, "page");
        TransactionFilter filter = TransactionQuery.filter(query);
        TransactionSearch search = app.evaluations().transactions();
        Pager pager = Pager.of(request, query, search.count(filter));
        request.show(
                "history/search",
                new Search(
                        query,
                        app.utilities().all(),
                        pager,
                        search.find(filter, pager.offset(), pager.size()),
                        !filter.equals(TransactionFilter.ALL)));
    }

    private void files(PageRequest request) {
        Query query = request.query("file", "utility", "verdict", "from", "to", "page");
        LocalDate from = query.date("from");
        LocalDate to = query.date("to");
        EvaluationFilter filter = new EvaluationFilter(
                query.text("file"),
                from == null ? null : MarketTime.startOf(from),
                to == null ? null : MarketTime.endOf(to).plusSeconds(1),
                query.text("utility"),
                null,
                query.choice("verdict", Verdict.class),
                null);
        Evaluations evaluations = app.evaluations().recorded();
        Pager pager = Pager.of(request, query, evaluations.count(filter));
        List<Evaluation> found = evaluations.list(filter, pager.offset(), pager.size()).stream()
                .map(EvaluationRecord::evaluation)
                .toList();
        request.show(
                "history/files",
                new FileList(query, app.utilities().all(), pager, found, !filter.equals(EvaluationFilter.ALL)));
    }

    private void decisions(PageRequest request) {
        Query query = request.query("evaluation", "page");
        String evaluation = query.text("evaluation");
        Corrections corrections = app.corrections();
        Pager pager = Pager.of(request, query, corrections.count(evaluation));
        request.show(
                "history/decisions",
                new Decisions(pager, corrections.list(evaluation, pager.offset(), pager.size()), evaluation != null));
    }
}

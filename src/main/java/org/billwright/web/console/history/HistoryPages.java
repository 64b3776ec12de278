package org.billwright.web.console.history;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Verdict;
import org.billwright.ledger.Correction;
import org.billwright.ledger.CorrectionLog;
import org.billwright.ledger.Evaluation;
import org.billwright.ledger.EvaluationFilter;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Evaluations;
import org.billwright.ledger.TransactionFilter;
import org.billwright.ledger.TransactionSearch;
import org.billwright.ledger.TransactionSummary;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Query;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.TransactionQuery;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Visit;

/** The search for transactions, and the lists of files and of decisions. */
public record HistoryPages(Services services) implements Routes {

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
    public void addTo(RoutesConfig routes) {
        routes.get("/history", this::search, Need.READ);
        routes.get("/history/files", this::files, Need.READ);
        routes.get("/history/decisions", this::decisions, Need.READ);
    }

    private void search(Context ctx) {
        Visit visit = Visit.of(ctx);
        Query query = TransactionQuery.of(ctx, "page");
        TransactionFilter filter = TransactionQuery.filter(query);
        TransactionSearch search = TransactionSearch.of(services.ledger());
        Pager pager = Pager.of(visit, query, search.count(filter));
        visit.show(
                "history/search",
                new Search(
                        query,
                        utilities(),
                        pager,
                        search.find(filter, pager.offset(), pager.size()),
                        !filter.equals(TransactionFilter.ALL)));
    }

    private void files(Context ctx) {
        Visit visit = Visit.of(ctx);
        Query query = Query.of(ctx, "file", "utility", "verdict", "from", "to", "page");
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
        Evaluations evaluations = services.ledger().evaluations();
        Pager pager = Pager.of(visit, query, evaluations.count(filter));
        List<Evaluation> found = evaluations.list(filter, pager.offset(), pager.size()).stream()
                .map(EvaluationRecord::evaluation)
                .toList();
        visit.show(
                "history/files", new FileList(query, utilities(), pager, found, !filter.equals(EvaluationFilter.ALL)));
    }

    private void decisions(Context ctx) {
        Visit visit = Visit.of(ctx);
        Query query = Query.of(ctx, "evaluation", "page");
        String evaluation = query.text("evaluation");
        CorrectionLog log = services.ledger().corrections();
        Pager pager = Pager.of(visit, query, log.count(evaluation));
        visit.show(
                "history/decisions",
                new Decisions(pager, log.list(evaluation, pager.offset(), pager.size()), evaluation != null));
    }

    private List<UtilityProfile> utilities() {
        return services.ruleSet().get().tables().utilities().all();
    }
}

package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.facts.Standing;
import org.billwright.ledger.evaluations.TransactionFilter;
import org.billwright.ledger.evaluations.TransactionSearch;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.output.json.Paging;
import org.billwright.output.json.TransactionJson;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;
import org.billwright.web.request.TransactionQuery;

/** Finds transactions across all recorded files. */
record TransactionRoutes(Application app) implements Routes {

    /** @param transaction with only the gravest of its findings */
    record Match(
            String evaluation,
            String file,
            boolean voided,
            Standing standing,
            long findingCount,
            TransactionJson transaction) {

        static Match of(TransactionSummary found) {
            return new Match(
                    found.evaluation(),
                    found.file(),
                    found.voided(),
                    found.standing(),
                    found.findings(),
                    TransactionJson.of(found.result()));
        }
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/transactions", this::find, Permission.READ);
    }

    private void find(Context ctx) throws IOException {
        Query query = TransactionQuery.of(ctx, "offset", "limit");
        TransactionFilter filter = TransactionQuery.filter(query);
        Paging paging = query.paging();
        TransactionSearch search = TransactionSearch.of(app.ledger());
        List<Match> items = search.find(filter, paging.offset(), paging.limit()).stream()
                .map(Match::of)
                .toList();
        Responses.json(ctx, paging.page(items, search.count(filter)));
    }
}

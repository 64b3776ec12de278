package org.billwright.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.billwright.facts.Standing;
import org.billwright.ledger.TransactionFilter;
import org.billwright.ledger.TransactionSearch;
import org.billwright.ledger.TransactionSummary;
import org.billwright.web.access.Need;

/** Finds transactions across all recorded files. */
record TransactionRoutes(Services services) implements Routes {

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
        routes.get(API + "/transactions", this::find, Need.READ);
    }

    private void find(Context ctx) throws IOException {
        Query query = TransactionQuery.of(ctx, "offset", "limit");
        TransactionFilter filter = TransactionQuery.filter(query);
        Paging paging = query.paging();
        TransactionSearch search = TransactionSearch.of(services.ledger());
        List<Match> items = search.find(filter, paging.offset(), paging.limit()).stream()
                .map(Match::of)
                .toList();
        Responses.json(ctx, paging.page(items, search.count(filter)));
    }
}

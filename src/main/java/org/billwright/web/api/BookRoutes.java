package org.billwright.web.api;

import static org.billwright.web.Responses.CSV;
import static org.billwright.web.Responses.WORKBOOK;
import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.auth.Permission.PUBLISH;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.request.Parameter.JSON_OR_CSV;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.billwright.accounts.reconciliation.ItemizedReconciliation;
import org.billwright.accounts.reconciliation.MonthClose;
import org.billwright.accounts.reconciliation.Reconciliation;
import org.billwright.app.Application;
import org.billwright.evaluation.BookRebuilder;
import org.billwright.ledger.accounts.FigureItem;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.json.Paging;
import org.billwright.rules.review.MonthFigure;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.billwright.web.request.ReconciliationQuery;

/** The month's close, and the rebuilding of the books. */
record BookRoutes(Application app) {
    private static final String PATH = API + "/reconciliation";
    private static final List<String> FORMATS = List.of("json", "csv", "xlsx");

    List<Route> routes() {
        return List.of(
                get(PATH, READ, "reconcile", "Each month's close between a utility and a supplier")
                        .takes(ReconciliationQuery.PARAMETERS)
                        .takes(Parameter.format(FORMATS.toArray(String[]::new)))
                        .answers(Reconciliation.class)
                        .gives(CSV, WORKBOOK)
                        .by(this::reconcile),
                get(PATH + "/items", READ, "listFigureItems", "The amounts that a reconciliation's figures are made of")
                        .takes(ReconciliationQuery.PARAMETERS)
                        .takes(ReconciliationQuery.FIGURE, JSON_OR_CSV)
                        .answersPageOf(FigureItem.class)
                        .gives(CSV)
                        .by(this::items),
                post(
                                API + "/books/rebuild",
                                PUBLISH,
                                "rebuildBooks",
                                "Judge every recorded transaction again in the order of sending")
                        .answers(BookRebuilder.RebuiltBooks.class)
                        .by((ctx, query) -> Responses.json(ctx, app.books().rebuild(BookRebuilder.Progress.NONE))));
    }

    private void reconcile(Context ctx, Query query) throws IOException {
        ReconciliationQuery asked = ReconciliationQuery.of(query, app);
        switch (Objects.requireNonNullElse(query.oneOf("format", FORMATS), "json")) {
            case "xlsx" -> asked.downloadWorkbook(ctx, app);
            case "csv" -> {
                List<MonthClose> closes = asked.reconcile(app).items();
                Responses.csv(ctx, asked.fileName("csv"), out -> AccountCsv.MONTH_CLOSES.write(closes, out));
            }
            default -> Responses.json(ctx, asked.reconcile(app));
        }
    }

    private void items(Context ctx, Query query) throws IOException {
        ReconciliationQuery asked = ReconciliationQuery.of(query, app);
        MonthFigure figure = query.choice("figure", MonthFigure.class);
        Paging paging = query.paging();
        boolean csv = query.wantsCsv();
        try (ItemizedReconciliation itemized = asked.itemize(app)) {
            if (csv) {
                Responses.csv(
                        ctx,
                        asked.fileName("items.csv"),
                        out -> itemized.forEach(figure, AccountCsv.FIGURE_ITEMS.open(out)));
            } else {
                Responses.json(
                        ctx,
                        paging.page(
                                itemized.page(figure, paging.offset(), paging.limit()),
                                itemized.store().count(figure)));
            }
        }
    }
}

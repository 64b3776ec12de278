package org.billwright.web.console.accounts;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.billwright.accounts.reconciliation.ItemizedReconciliation;
import org.billwright.accounts.reconciliation.MonthClose;
import org.billwright.accounts.reconciliation.Reconciliation;
import org.billwright.accounts.reconciliation.ReconciliationScope;
import org.billwright.app.Application;
import org.billwright.evaluation.BookRebuilder;
import org.billwright.ledger.accounts.FigureItem;
import org.billwright.output.text.BooksText;
import org.billwright.rules.review.MonthFigure;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.console.ui.Section;
import org.billwright.web.request.Query;
import org.billwright.web.request.ReconciliationQuery;
import org.jspecify.annotations.Nullable;

/** The month's close, the items behind each of its figures, and the rebuilding of the books. */
public record ReconcilePages(Application app) implements Pages {

    /** @param found null on a page that has yet to ask for it */
    record Months(
            ReconciliationScope scope,
            List<UtilityProfile> utilities,
            @Nullable Reconciliation found) {

        ConsoleUrl items(MonthClose close, MonthFigure figure) {
            return link("/reconcile/items", scope.of(close)).with("figure", figure);
        }
    }

    record Items(ReconciliationScope scope, MonthFigure figure, BigDecimal sum, Pager pager, List<FigureItem> rows) {}

    private static final int MONTHS_BY_DEFAULT = 3;

    static ConsoleUrl link(String path, ReconciliationScope scope) {
        return ConsoleUrl.to(path)
                .with("from", scope.from())
                .with("to", scope.to())
                .with("utility", scope.utility())
                .with("supplier", scope.supplier())
                .with("test", scope.test() ? true : null);
    }

    @Override
    public void addTo(Router routes) {
        routes.get("/reconcile", this::months, Permission.READ);
        routes.get("/reconcile/items", this::items, Permission.READ);
        routes.get("/reconcile/download", this::download, Permission.READ);
        routes.post("/reconcile/rebuild", this::rebuild, Permission.PUBLISH);
    }

    /** It reads every account, so the page opens without the figures and then asks for them. */
    private void months(PageRequest request) {
        Query query = request.query(ReconciliationQuery.PARAMETERS, "page");
        LocalDate to = Objects.requireNonNullElseGet(
                query.date("to"),
                () -> YearMonth.from(app.evaluations().latestDay(Boolean.TRUE.equals(query.yesNo("test"))))
                        .atEndOfMonth());
        LocalDate from = Objects.requireNonNullElse(
                query.date("from"), to.withDayOfMonth(1).minusMonths(MONTHS_BY_DEFAULT - 1));
        ReconciliationQuery asked = ReconciliationQuery.of(query, app, from, to);
        request.show(
                "accounts/reconcile",
                new Months(
                        asked.scope(),
                        app.utilities().all(),
                        request.inPlace() || query.text("page") != null ? asked.reconcile(app) : null));
    }

    private void items(PageRequest request) {
        Query query = request.query(ReconciliationQuery.PARAMETERS, "figure", "page");
        ReconciliationQuery asked = ReconciliationQuery.of(query, app);
        MonthFigure figure = Objects.requireNonNullElse(query.choice("figure", MonthFigure.class), MonthFigure.CLOSING);
        try (ItemizedReconciliation itemized = asked.itemize(app)) {
            Pager pager = Pager.of(request, query, itemized.store().count(figure));
            BigDecimal sum = itemized.reconciliation().items().stream()
                    .map(close -> close.figure(figure))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            request.show(
                    "accounts/figureItems",
                    new Items(asked.scope(), figure, sum, pager, itemized.page(figure, pager.offset(), pager.size())));
        }
    }

    private void download(PageRequest request) throws IOException {
        ReconciliationQuery.of(request.query(ReconciliationQuery.PARAMETERS), app)
                .downloadWorkbook(request.ctx(), app);
    }

    private void rebuild(PageRequest request) {
        request.redirect(Section.RECONCILE.link(), BooksText.summary(app.books().rebuild(BookRebuilder.Progress.NONE)));
    }
}

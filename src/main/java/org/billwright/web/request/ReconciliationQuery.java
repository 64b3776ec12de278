package org.billwright.web.request;

import io.javalin.http.Context;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.billwright.accounts.reconciliation.ItemizedReconciliation;
import org.billwright.accounts.reconciliation.Reconciliation;
import org.billwright.accounts.reconciliation.ReconciliationScope;
import org.billwright.app.Application;
import org.billwright.app.DateArguments;
import org.billwright.output.xlsx.ReconciliationWorkbook;
import org.billwright.rules.review.MonthFigure;
import org.billwright.tables.Overrides;
import org.billwright.web.Responses;

/** What a request asks to have reconciled. */
public record ReconciliationQuery(ReconciliationScope scope, Overrides overrides) {

    public static final List<Parameter> PARAMETERS = List.of(
            Parameter.date("from", "The first day.").required(),
            Parameter.date("to", "The last day.").required(),
            Parameter.OF_UTILITY,
            Parameter.OF_SUPPLIER,
            Parameter.TEST,
            Parameter.SET);

    public static final Parameter FIGURE = Parameter.of("figure", MonthFigure.class, "Only the items of this figure.");

    public static ReconciliationQuery of(Query query, Application app) {
        return of(
                query,
                app,
                DateArguments.date("from", query.required("from")),
                DateArguments.date("to", query.required("to")));
    }

    public static ReconciliationQuery of(Query query, Application app, LocalDate from, LocalDate to) {
        return new ReconciliationQuery(
                new ReconciliationScope(
                        from,
                        to,
                        query.text("utility"),
                        query.text("supplier"),
                        Boolean.TRUE.equals(query.yesNo("test"))),
                query.overrides(app.overrides()));
    }

    public Reconciliation reconcile(Application app) {
        return app.books().reconcile(scope, overrides);
    }

    /** The caller closes it. */
    public ItemizedReconciliation itemize(Application app) {
        return app.books().itemize(scope, overrides);
    }

    public void downloadWorkbook(Context ctx, Application app) throws IOException {
        try (ItemizedReconciliation itemized = itemize(app)) {
            ReconciliationWorkbook.write(itemized, Responses.download(ctx, fileName("xlsx"), Responses.WORKBOOK));
        }
    }

    public String fileName(String extension) {
        return "reconciliation-" + scope.from() + "-to-" + scope.to() + "." + extension;
    }
}

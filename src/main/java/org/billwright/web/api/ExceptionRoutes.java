package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.MarketTime;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.json.ExceptionsJson;
import org.billwright.output.json.Paging;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.ExceptionQuery;
import org.billwright.web.request.Query;

/** What is open past its time: a page of it as JSON, or all of it as CSV. */
record ExceptionRoutes(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/exceptions", this::list, Permission.READ);
    }

    private void list(Context ctx) throws IOException {
        Query query = ExceptionQuery.read(ctx, "format", "offset", "limit");
        ExceptionQuery asked = ExceptionQuery.of(query, app);
        Paging paging = query.paging();
        boolean csv = "csv".equals(query.oneOf("format", List.of("json", "csv")));
        if (csv && (query.text("offset") != null || query.text("limit") != null)) {
            throw BillwrightException.invalid("The CSV has every row. Leave out offset and limit.");
        }
        try (ExceptionReport report = asked.find(app)) {
            if (csv) {
                Responses.csv(
                        ctx,
                        "exceptions-" + MarketTime.dateOf(report.asOf()) + ".csv",
                        out -> report.forEach(
                                asked.kinds(), asked.order(), Long.MAX_VALUE, AccountCsv.EXCEPTIONS.open(out)));
            } else {
                Responses.json(ctx, ExceptionsJson.page(report, asked.kinds(), asked.order(), paging));
            }
        }
    }
}

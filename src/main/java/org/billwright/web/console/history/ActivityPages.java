package org.billwright.web.console.history;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.billwright.app.Application;
import org.billwright.app.EvaluationService;
import org.billwright.facts.BillwrightException;
import org.billwright.output.Formats;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.request.Query;

/** How the traffic of a stretch of days was judged. */
public record ActivityPages(Application app) implements Routes {

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/overview", this::show, Permission.READ);
    }

    private void show(Context ctx) {
        Query query = Query.of(ctx, "utility", "test", "from", "to");
        String utility = query.text("utility");
        boolean test = Boolean.TRUE.equals(query.yesNo("test"));
        EvaluationService.ActivityReport report =
                app.evaluations().activity(utility, test, query.date("from"), query.date("to"));
        if (report.from().isAfter(report.to())) {
            throw BillwrightException.invalid("The first day, " + Formats.date(report.from()) + ", is after the last, "
                    + Formats.date(report.to()) + ".");
        }
        PageRequest.of(ctx)
                .show(
                        "history/overview",
                        new ActivityOverview(
                                app.utilities().all(),
                                utility,
                                test,
                                report.from(),
                                report.to(),
                                report.tallies(),
                                report.causes(),
                                report.rejectedDollars(),
                                report.heldDollars()));
    }
}

package org.billwright.web.console.history;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.Activity;
import org.billwright.output.Formats;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.request.Query;

/** How the traffic of a stretch of days was judged. */
public record ActivityPages(Application app) implements Routes {

    private static final int USUAL_DAYS = 60;

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/overview", this::show, Permission.READ);
    }

    /** Without dates it ends with the latest traffic, so that a quiet ledger does not look empty. */
    private void show(Context ctx) {
        Query query = Query.of(ctx, "utility", "test", "from", "to");
        String utility = query.text("utility");
        boolean test = Boolean.TRUE.equals(query.yesNo("test"));
        Activity activity = new Activity(app.ledger(), utility, test);
        LocalDate today = MarketTime.dateOf(app.clock().instant());
        LocalDate to = Optional.ofNullable(query.date("to"))
                .or(() -> activity.latestDay(today))
                .orElse(today);
        LocalDate from = Objects.requireNonNullElse(query.date("from"), to.minusDays(USUAL_DAYS - 1));
        if (from.isAfter(to)) {
            throw BillwrightException.invalid(
                    "The first day, " + Formats.date(from) + ", is after the last, " + Formats.date(to) + ".");
        }
        PageRequest.of(ctx)
                .show(
                        "history/overview",
                        new ActivityOverview(
                                app.utilities().all(),
                                utility,
                                test,
                                from,
                                to,
                                activity.tallies(from, to),
                                activity.causes(from, to),
                                activity.stopped(Verdict.REJECTED, from, to),
                                activity.stopped(Verdict.HELD, from, to)));
    }
}

package org.billwright.web.console.accounts;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionTotal;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.ExceptionRow;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.exceptions.ExceptionKind;
import org.billwright.web.ExceptionQuery;
import org.billwright.web.Query;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Section;
import org.billwright.web.console.ui.Visit;
import org.jspecify.annotations.Nullable;

/** What is open past its time. */
public record ExceptionPages(Services services) implements Routes {

    /** @param found null on a page that has yet to ask for it */
    record Listing(
            Query query,
            ExceptionQuery asked,
            List<UtilityProfile> utilities,
            @Nullable Found found) {

        boolean asksOnlyFor(ExceptionKind kind) {
            return asked.kinds().equals(List.of(kind));
        }
    }

    /** @param rows of the kinds that were asked for, while the totals are of every kind */
    record Found(Totals totals, Pager pager, List<ExceptionRow> rows) {}

    /** @param list where their rows are */
    record Totals(
            Link list,
            Instant asOf,
            String ruleSet,
            List<ExceptionTotal> byKind,
            long count,
            BigDecimal amount,
            List<String> notes) {

        static Totals of(ExceptionReport report, Visit visit) {
            return new Totals(
                    visit.here()
                            .on(Section.EXCEPTIONS.path())
                            .with("page", null)
                            .with("exception", null),
                    report.asOf(),
                    report.ruleSet(),
                    report.totals(List.of()),
                    report.count(List.of()),
                    report.amount(List.of()),
                    report.notes());
        }
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/exceptions", this::list, Need.READ);
        routes.get("/exceptions/totals", this::totals, Need.READ);
        routes.get("/exceptions/download", this::download, Need.READ);
    }

    /** The first report after a change reads the whole ledger, so the page opens without it and then asks for page 1. */
    private void list(Context ctx) {
        Visit visit = Visit.of(ctx);
        Query query = ExceptionQuery.read(ctx, "page");
        ExceptionQuery asked = ExceptionQuery.of(query, services);
        Found found = visit.inPlace() || query.text("page") != null ? find(visit, query, asked) : null;
        visit.show(
                "accounts/exceptions",
                new Listing(
                        query,
                        asked,
                        services.ruleSet().get().tables().utilities().all(),
                        found));
    }

    private Found find(Visit visit, Query query, ExceptionQuery asked) {
        try (ExceptionReport report = asked.find(services)) {
            Pager pager = Pager.of(visit, query, report.count(asked.kinds()));
            return new Found(
                    Totals.of(report, visit),
                    pager,
                    report.page(asked.kinds(), asked.order(), pager.offset(), pager.size()));
        }
    }

    /** A part of the overview, which does not wait for it either. */
    private void totals(Context ctx) {
        Visit visit = Visit.of(ctx);
        try (ExceptionReport report =
                ExceptionQuery.of(ExceptionQuery.read(ctx), services).find(services)) {
            visit.show("accounts/heldUp", Totals.of(report, visit));
        }
    }

    private void download(Context ctx) throws IOException {
        ExceptionQuery asked = ExceptionQuery.of(ExceptionQuery.read(ctx), services);
        try (ExceptionReport report = asked.find(services)) {
            Responses.csv(
                    ctx,
                    "exceptions-" + MarketTime.dateOf(report.asOf()) + ".csv",
                    out -> report.writeCsv(asked.kinds(), asked.order(), Long.MAX_VALUE, out));
        }
    }
}

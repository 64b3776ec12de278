package org.billwright.web.console.accounts;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionTotal;
import org.billwright.app.Application;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.exceptions.ExceptionKind;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.console.ui.Section;
import org.billwright.web.request.ExceptionQuery;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** What is open past its time. */
public record ExceptionPages(Application app) implements Pages {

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
            ConsoleUrl list,
            Instant asOf,
            String ruleSet,
            List<ExceptionTotal> byKind,
            long count,
            BigDecimal amount,
            List<String> notes) {

        static Totals of(ExceptionReport report, PageRequest request) {
            return new Totals(
                    request.here()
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
    public void addTo(Router routes) {
        routes.get("/exceptions", this::list, Permission.READ);
        routes.get("/exceptions/totals", this::totals, Permission.READ);
        routes.get("/exceptions/download", this::download, Permission.READ);
    }

    /** The first report after a change reads the whole ledger, so the page opens without it and then asks for page 1. */
    private void list(PageRequest request) {
        Query query = request.query(ExceptionQuery.PARAMETERS, "page");
        ExceptionQuery asked = ExceptionQuery.of(query, app);
        Found found = request.inPlace() || query.text("page") != null ? find(request, query, asked) : null;
        request.show(
                "accounts/exceptions", new Listing(query, asked, app.utilities().all(), found));
    }

    private Found find(PageRequest request, Query query, ExceptionQuery asked) {
        try (ExceptionReport report = asked.find(app)) {
            Pager pager = Pager.of(request, query, report.count(asked.kinds()));
            return new Found(
                    Totals.of(report, request),
                    pager,
                    report.page(asked.kinds(), asked.order(), pager.offset(), pager.size()));
        }
    }

    /** A part of the overview, which does not wait for it either. */
    private void totals(PageRequest request) {
        try (ExceptionReport report =
                ExceptionQuery.of(request.query(ExceptionQuery.PARAMETERS), app).find(app)) {
            request.show("accounts/exceptionTotals", Totals.of(report, request));
        }
    }

    private void download(PageRequest request) throws IOException {
        ExceptionQuery.of(request.query(ExceptionQuery.PARAMETERS), app).downloadCsv(request.ctx(), app);
    }
}

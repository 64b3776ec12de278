package org.billwright.web.console.tables;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.Refusal;
import org.billwright.publishing.OpenDraft;
import org.billwright.publishing.impact.DateRange;
import org.billwright.publishing.impact.Impact;
import org.billwright.publishing.impact.ImpactCsv;
import org.billwright.publishing.impact.Preview;
import org.billwright.publishing.impact.TransactionChange;
import org.billwright.web.Moments;
import org.billwright.web.Query;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Visit;
import org.jspecify.annotations.Nullable;

/** What a draft would have changed. The preview runs within its request, and so ends when the visitor leaves. */
record ImpactPages(Workshop workshop) implements Routes {
    record View(Impact impact, Link csv) {
        private static final int MOST_LISTED = 100;

        List<TransactionChange> listed() {
            return impact.transactions().stream().limit(MOST_LISTED).toList();
        }
    }

    private static final String PATH = "/tables/drafts/{id}/impact";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(PATH, this::show, Need.EDIT_TABLES);
        routes.get(PATH, this::download, Need.EDIT_TABLES);
    }

    private void show(Context ctx) throws IOException {
        Visit visit = Visit.of(ctx);
        OpenDraft draft = workshop.shownDraft(ctx);
        DateRange range = new DateRange(date(visit, "from"), date(visit, "to"));
        Preview preview = preview(draft, range);
        ctx.contentType("text/html; charset=utf-8");
        try {
            Impact impact = preview.run(new ProgressComments(ctx.res().getOutputStream()), change -> {});
            visit.show(
                    "tables/impact",
                    new View(
                            impact,
                            TableLinks.draft(draft.kept())
                                    .then("impact")
                                    .with("from", range.from())
                                    .with("to", range.to())));
        } catch (Refusal e) {
            // The status has gone out with the first word of progress.
            visit.show("tables/stopped", String.valueOf(e.getMessage()));
        }
    }

    private void download(Context ctx) throws IOException {
        Query query = Query.of(ctx, "from", "to");
        Preview preview = preview(
                workshop.drafts().get(ctx.pathParam("id")), new DateRange(query.date("from"), query.date("to")));
        ImpactCsv.write(preview, Responses.download(ctx, "impact.csv", Responses.CSV));
    }

    private Preview preview(OpenDraft draft, DateRange range) {
        return new Preview(workshop.services().ledger(), workshop.services().published(), draft.checked(), range);
    }

    private static @Nullable LocalDate date(Visit visit, String field) {
        String text = visit.field(field);
        return text == null ? null : Moments.date(field, text);
    }
}

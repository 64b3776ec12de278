package org.billwright.web.console.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.billwright.app.DateArguments;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.facts.BillwrightException;
import org.billwright.publishing.OpenDraft;
import org.billwright.publishing.impact.DateRange;
import org.billwright.publishing.impact.Impact;
import org.billwright.publishing.impact.ImpactPreview;
import org.billwright.publishing.impact.TransactionChange;
import org.billwright.web.Responses;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** What a draft would have changed. The preview runs within its request, and so ends when the visitor leaves. */
record ImpactPages(DraftSupport drafts) implements Pages {
    record View(Impact impact, ConsoleUrl csv) {
        private static final int MAX_LISTED = 100;

        List<TransactionChange> listed() {
            return impact.transactions().stream().limit(MAX_LISTED).toList();
        }
    }

    private static final String PATH = "/tables/drafts/{id}/impact";

    @Override
    public void addTo(Router routes) {
        routes.post(PATH, this::show, Permission.EDIT_TABLES);
        routes.get(PATH, this::download, Permission.EDIT_TABLES);
    }

    private void show(PageRequest request) throws IOException {
        OpenDraft draft = drafts.shownDraft(request);
        DateRange range = new DateRange(date(request, "from"), date(request, "to"));
        ImpactPreview preview = preview(draft, range);
        request.ctx().contentType("text/html; charset=utf-8");
        try {
            Impact impact = preview.run(new ProgressComments(request.ctx().res().getOutputStream()), change -> {});
            request.show(
                    "tables/impact",
                    new View(
                            impact,
                            TableLinks.draft(draft.stored())
                                    .then("impact")
                                    .with("from", range.from())
                                    .with("to", range.to())));
        } catch (BillwrightException e) {
            // The status has gone out with the first word of progress.
            request.show("tables/error", String.valueOf(e.getMessage()));
        }
    }

    private void download(PageRequest request) throws IOException {
        Query query = request.query("from", "to");
        ImpactPreview preview = preview(
                drafts.store().get(request.pathParam("id")), new DateRange(query.date("from"), query.date("to")));
        Responses.impact(request.ctx(), preview);
    }

    private ImpactPreview preview(OpenDraft draft, DateRange range) {
        return drafts.app().publishing().preview(draft.checked(), range);
    }

    private static @Nullable LocalDate date(PageRequest request, String field) {
        String text = request.field(field);
        return text == null ? null : DateArguments.date(field, text);
    }

    /** Sends a preview's progress ahead of its page, as HTML comments that tables.js reads while they arrive. */
    static final class ProgressComments implements EvaluationListener {
        private static final int STEPS = 1_000;

        private final OutputStream response;
        private int sent = -1;

        ProgressComments(OutputStream response) {
            this.response = response;
        }

        @Override
        public void progress(double share, int transactions) {
            int step = (int) (share * STEPS);
            if (step > sent) {
                sent = step;
                try {
                    response.write(("<!--" + (double) step / STEPS + " " + transactions + "-->").getBytes(UTF_8));
                    response.flush();
                } catch (IOException e) {
                    throw BillwrightException.unavailable("The preview was stopped.", e);
                }
            }
        }
    }
}

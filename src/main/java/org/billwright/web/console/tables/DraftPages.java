package org.billwright.web.console.tables;

import java.io.IOException;
import java.util.List;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.admin.TableDraft;
import org.billwright.output.xlsx.TableExport;
import org.billwright.publishing.Difference;
import org.billwright.publishing.Draft;
import org.billwright.publishing.OpenDraft;
import org.billwright.publishing.PublishedTables;
import org.billwright.publishing.RowChange;
import org.billwright.publishing.StaleDraftException;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.TableProblem;
import org.billwright.web.Responses;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.console.ui.Section;
import org.jspecify.annotations.Nullable;

/** A draft as a whole: its problems or its difference, and publishing, merging or discarding it. */
record DraftPages(DraftSupport drafts) implements Pages {
    /** It is stale only if a version has been published since the draft's base. */
    record View(
            TableDraft draft,
            List<TableProblem> problems,
            Difference difference,
            @Nullable Stale stale) {
        boolean publishable() {
            return problems.isEmpty() && stale == null && !difference.none();
        }
    }

    /** @param clashes the draft's changes that a merge would drop */
    record Stale(int inForce, Difference since, List<RowChange> clashes) {}

    private static final String PATH = "/tables/drafts/{id}";

    @Override
    public void addTo(Router routes) {
        routes.get(PATH, this::show, Permission.READ);
        routes.get(PATH + "/workbook", this::download, Permission.READ);
        routes.post(PATH + "/merge", this::merge, Permission.EDIT_TABLES);
        routes.post(PATH + "/discard", this::discard, Permission.EDIT_TABLES);
        routes.post(PATH + "/publish", this::publish, Permission.PUBLISH);
    }

    private void show(PageRequest request) {
        OpenDraft draft = drafts.store().get(request.pathParam("id"));
        View view;
        try {
            Draft checked = draft.checked();
            view = new View(draft.stored(), List.of(), checked.difference(), stale(checked));
        } catch (InvalidTablesException e) {
            List<RowChange> typed = TableCatalog.ALL.stream()
                    .flatMap(table -> draft.changes(table).stream())
                    .toList();
            view = new View(draft.stored(), e.problems(), new Difference(typed, List.of()), null);
        }
        request.show("tables/draft", view);
    }

    private @Nullable Stale stale(Draft draft) {
        PublishedTables current = drafts.publisher().inForce();
        return current.version() == draft.base().version()
                ? null
                : new Stale(
                        current.version(),
                        Difference.between(draft.base().tables(), current.tables()),
                        drafts.publisher().merge(draft).declined());
    }

    private void download(PageRequest request) throws IOException {
        OpenDraft draft = drafts.store().get(request.pathParam("id"));
        new TableExport(
                        TableCatalog.ALL.stream().map(draft::grid).toList(),
                        draft.base().version())
                .writeWorkbook(Responses.download(request.ctx(), "decision-tables-draft.xlsx", Responses.WORKBOOK));
    }

    private void merge(PageRequest request) {
        OpenDraft draft = drafts.shownDraft(request);
        OpenDraft merged = drafts.store().rebase(draft, drafts.publisher().merge(draft.checked()));
        request.redirect(
                TableLinks.draft(merged.stored()),
                "The draft is now based on version " + merged.base().version() + ".");
    }

    private void discard(PageRequest request) {
        drafts.store().discard(drafts.shownDraft(request));
        request.redirect(Section.TABLES.link(), "The draft was discarded.");
    }

    private void publish(PageRequest request) {
        try {
            VersionPages.announce(
                    request, drafts.store().publish(drafts.shownDraft(request), DraftSupport.authorship(request)));
        } catch (StaleDraftException e) {
            throw new BillwrightException(
                    BillwrightException.Reason.CONFLICT,
                    "Nothing was published, because another version has come into force meanwhile. Reload the page to see it, and to carry your changes over.",
                    e);
        }
    }
}

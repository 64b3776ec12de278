package org.billwright.web.console.tables;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.billwright.ledger.admin.TableDraft;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.publishing.Draft;
import org.billwright.publishing.Drafts;
import org.billwright.publishing.OpenDraft;
import org.billwright.publishing.Publisher;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.Provenance;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.exceptions.Threshold;
import org.billwright.tables.read.ProblemRows;
import org.billwright.tables.read.TableSource;
import org.billwright.tables.schema.Table;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.DraftUploads;
import org.billwright.web.request.Uploads;
import org.jspecify.annotations.Nullable;

/** The list of tables, and the ways to begin a draft from it. */
record TableListPages(DraftSupport drafts) implements Pages {
    /**
     * What the page shows.
     *
     * @param version null on a server that was started with {@code --tables}
     * @param shippedRows how many rows of this release the published tables have not taken in
     */
    record View(@Nullable TableVersion version, List<Group> groups, List<TableDraft> drafts, int shippedRows) {}

    record Group(String title, List<Summary> tables) {}

    record Summary(Table<?> table, int rows, long unconfirmed) {}

    record InvalidUpload(long problems, int shown, List<ProblemRows> sheets) {}

    private static final int MAX_PROBLEMS_SHOWN = 100;

    @Override
    public void addTo(Router routes) {
        routes.get("/tables", this::show, Permission.READ);
        routes.post("/tables/upload", this::upload, Permission.EDIT_TABLES);
        routes.post("/tables/shipped", this::takeInShipped, Permission.EDIT_TABLES);
    }

    private void show(PageRequest request) {
        Tables tables = drafts.app().ruleSet().tables();
        List<Group> groups = List.of(
                group("Markets and utilities", TableCatalog.PARTIES, tables),
                group("Accepting transactions", TableCatalog.ACCEPTANCE, tables),
                group("Following up", List.of(Threshold.TABLE), tables),
                group("Certification", TableCatalog.CERTIFICATION, tables));
        View view = drafts.app().publishes()
                ? new View(
                        drafts.publisher().history().get(0),
                        groups,
                        drafts.store().all(),
                        drafts.publisher().shippedRowsWaiting())
                : new View(null, groups, List.of(), 0);
        request.show("tables/overview", view);
    }

    /** A workbook with problems is fixed where it was made: as text, a damaged number could pass for a sound one. */
    private void upload(PageRequest request) throws IOException {
        Publisher publisher = drafts.publisher();
        try (Uploads uploads = Uploads.receive(request.ctx(), drafts.app().uploadLimit());
                TableSource source = DraftUploads.tables(uploads)) {
            try {
                Draft draft = publisher.draft(source, null);
                drafts.startDraft(
                        request, draft.base(), draft.tables().grids(), "The tables were read, and have no problems.");
            } catch (InvalidTablesException e) {
                List<TableProblem> shown =
                        e.problems().stream().limit(MAX_PROBLEMS_SHOWN).toList();
                request.show(
                        "tables/invalidUpload", new InvalidUpload(e.count(), shown.size(), source.excerpts(shown)));
            }
        }
    }

    private void takeInShipped(PageRequest request) {
        Drafts store = drafts.store();
        OpenDraft draft = store.rebase(
                store.blank(drafts.publisher().inForce(), request.caller().name()),
                drafts.publisher().mergeShipped());
        request.redirect(
                TableLinks.draft(draft.stored()), "This draft has the newly shipped rows, and keeps your own changes.");
    }

    private static Group group(String title, List<Table<?>> members, Tables tables) {
        return new Group(
                title,
                members.stream()
                        .map(table -> summary(table, tables.grid(table)))
                        .toList());
    }

    private static Summary summary(Table<?> table, Grid grid) {
        int rows = grid.rows().size();
        return new Summary(
                table,
                rows,
                IntStream.range(0, rows)
                        .filter(index -> Provenance.unconfirmed(grid, index))
                        .count());
    }
}

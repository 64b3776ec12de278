package org.billwright.web.console.tables;

import java.util.Optional;
import org.billwright.ledger.admin.TableDraft;
import org.billwright.publishing.PublishedTables;
import org.billwright.publishing.Publisher;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Table;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** One table to read: in force, in an earlier version, or in the version that judged a file. */
record TablePages(DraftSupport drafts) implements Pages {
    /**
     * What the page shows.
     *
     * @param version null on a server that was started with {@code --tables}
     * @param lost whether the tables that were asked for are not kept here, so that those in force stand in
     * @param editor null where the visitor cannot edit
     */
    record View(
            GridPage rows,
            @Nullable Integer version,
            boolean inForce,
            boolean lost,
            @Nullable ConsoleUrl editor) {
        /** Names the version, so that a row's address goes on meaning that row. */
        ConsoleUrl address() {
            return TableLinks.table(rows.table().name()).with("ruleSet", version);
        }
    }

    @Override
    public void addTo(Router routes) {
        routes.get("/tables/{name}", this::show, Permission.READ);
    }

    private void show(PageRequest request) {
        Query query = GridPage.query(request);
        Table<?> table = TableCatalog.named(request.pathParam("name"));
        String asked = query.text("ruleSet");
        if (!drafts.app().publishes()) {
            Tables tables = drafts.app().ruleSet().tables();
            boolean lost = asked != null && !asked.startsWith(tables.label());
            request.show("tables/table", new View(rows(request, query, table, tables), null, true, lost, null));
            return;
        }
        Publisher publisher = drafts.publisher();
        PublishedTables current = publisher.inForce();
        Optional<PublishedTables> found =
                asked == null ? Optional.of(current) : publisher.find(asked).map(publisher::tablesOf);
        PublishedTables published = found.orElse(current);
        boolean inForce = published.version() == current.version();
        GridPage rows = rows(request, query, table, published.tables());
        ConsoleUrl editor = inForce && request.caller().may(Permission.EDIT_TABLES)
                ? TableLinks.row(
                        TableLinks.editor(ownDraft(request, current), table.name())
                                .with("text", rows.search()),
                        rows.marked())
                : null;
        request.show("tables/table", new View(rows, published.version(), inForce, found.isEmpty(), editor));
    }

    /** So that edits to several tables gather in one draft. */
    private TableDraft ownDraft(PageRequest request, PublishedTables current) {
        String name = request.caller().name();
        return drafts.store().all().stream()
                .filter(draft -> draft.author().equals(name) && draft.basedOn() == current.version())
                .findFirst()
                .orElseGet(() -> drafts.store().blank(current, name).stored());
    }

    private static GridPage rows(PageRequest request, Query query, Table<?> table, Tables tables) {
        return GridPage.of(
                request.here(),
                query,
                table,
                tables.grid(table),
                index -> tables.cells(table).get(index).ref().row());
    }
}

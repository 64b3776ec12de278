package org.billwright.web.console.tables;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Optional;
import org.billwright.ledger.TableDraft;
import org.billwright.publishing.Edition;
import org.billwright.publishing.Publisher;
import org.billwright.tables.Catalog;
import org.billwright.tables.Table;
import org.billwright.tables.Tables;
import org.billwright.web.Query;
import org.billwright.web.Routes;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Visit;
import org.jspecify.annotations.Nullable;

/** One table to read: in force, in an earlier version, or in the version that judged a file. */
record TablePages(Workshop workshop) implements Routes {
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
            @Nullable Link editor) {
        /** Names the version, so that a row's address goes on meaning that row. */
        Link address() {
            return TableLinks.table(rows.table().name()).with("ruleSet", version);
        }
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/tables/{name}", this::show, Need.READ);
    }

    private void show(Context ctx) {
        Visit visit = Visit.of(ctx);
        Query query = GridPage.query(ctx, "ruleSet");
        Table<?> table = Catalog.named(ctx.pathParam("name"));
        String asked = query.text("ruleSet");
        if (!workshop.versioned()) {
            Tables tables = workshop.services().ruleSet().get().tables();
            boolean lost = asked != null && !asked.startsWith(tables.label());
            visit.show("tables/table", new View(rows(visit, query, table, tables), null, true, lost, null));
            return;
        }
        Publisher publisher = workshop.publisher();
        Edition current = publisher.inForce();
        Optional<Edition> found =
                asked == null ? Optional.of(current) : publisher.find(asked).map(publisher::edition);
        Edition edition = found.orElse(current);
        boolean inForce = edition.version() == current.version();
        GridPage rows = rows(visit, query, table, edition.tables());
        Link editor = inForce && visit.caller().may(Need.EDIT_TABLES)
                ? TableLinks.row(
                        TableLinks.editor(ownDraft(visit, current), table.name())
                                .with("text", rows.search()),
                        rows.marked())
                : null;
        visit.show("tables/table", new View(rows, edition.version(), inForce, found.isEmpty(), editor));
    }

    /** So that edits to several tables gather in one draft. */
    private TableDraft ownDraft(Visit visit, Edition current) {
        String name = visit.caller().name();
        return workshop.drafts().all().stream()
                .filter(draft -> draft.author().equals(name) && draft.basedOn() == current.version())
                .findFirst()
                .orElseGet(() -> workshop.drafts().blank(current, name).kept());
    }

    private static GridPage rows(Visit visit, Query query, Table<?> table, Tables tables) {
        return GridPage.of(
                visit.here(),
                query,
                table,
                tables.grid(table),
                index -> tables.cells(table).get(index).ref().row());
    }
}

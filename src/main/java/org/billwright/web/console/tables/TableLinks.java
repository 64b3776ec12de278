package org.billwright.web.console.tables;

import org.billwright.ledger.TableDraft;
import org.billwright.web.Routes;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Section;
import org.billwright.web.console.ui.Show;
import org.jspecify.annotations.Nullable;

/** The addresses under /tables. */
final class TableLinks {
    /** In place of the id of a draft that has not been saved yet. */
    static final String NEW = "new";

    static final Link VERSIONS = Link.to("/tables/versions");
    static final Link DRAFTS = Link.to("/tables/drafts");
    static final Link WORKBOOK = Link.to(Routes.API + "/tables/export");

    private TableLinks() {}

    static Link table(String name) {
        return Section.TABLES.link().then(name);
    }

    static Link version(int number) {
        return VERSIONS.then(number);
    }

    static Link draft(TableDraft draft) {
        return DRAFTS.then(draft.revision() == 0 ? NEW : draft.id());
    }

    static Link editor(TableDraft draft, String table) {
        return draft(draft).then("tables", table);
    }

    /** The page of a grid that has the row, with the row marked. */
    static Link row(Link grid, @Nullable Integer number) {
        return number == null ? grid : grid.with("row", number).at("row-" + number);
    }

    static String title(String table) {
        return Show.capital(table.replace('-', ' '));
    }
}

package org.billwright.web.console.tables;

import org.billwright.ledger.admin.TableDraft;
import org.billwright.output.Formats;
import org.billwright.web.Routes;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.Section;
import org.jspecify.annotations.Nullable;

/** The addresses under /tables. */
final class TableLinks {
    /** In place of the id of a draft that has not been saved yet. */
    static final String NEW = "new";

    static final ConsoleUrl VERSIONS = ConsoleUrl.to("/tables/versions");
    static final ConsoleUrl DRAFTS = ConsoleUrl.to("/tables/drafts");
    static final ConsoleUrl WORKBOOK = ConsoleUrl.to(Routes.API + "/tables/export");

    private TableLinks() {}

    static ConsoleUrl table(String name) {
        return Section.TABLES.link().then(name);
    }

    static ConsoleUrl version(int number) {
        return VERSIONS.then(number);
    }

    static ConsoleUrl draft(TableDraft draft) {
        return DRAFTS.then(draft.revision() == 0 ? NEW : draft.id());
    }

    static ConsoleUrl editor(TableDraft draft, String table) {
        return draft(draft).then("tables", table);
    }

    /** The page of a grid that has the row, with the row marked. */
    static ConsoleUrl row(ConsoleUrl grid, @Nullable Integer number) {
        return number == null ? grid : grid.with("row", number).at("row-" + number);
    }

    static String title(String table) {
        return Formats.capital(table.replace('-', ' '));
    }
}

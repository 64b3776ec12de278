package org.billwright.web.console.tables;

import java.util.List;
import java.util.Objects;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.publishing.Authorship;
import org.billwright.publishing.Drafts;
import org.billwright.publishing.OpenDraft;
import org.billwright.publishing.PublishedTables;
import org.billwright.publishing.Publisher;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableProblem;
import org.billwright.web.console.ui.PageRequest;

/** What the pages share. On a server that was started with {@code --tables}, all but reading is refused. */
record DraftSupport(Application app) {
    /** The fields by which a form says which draft it showed. */
    static final String REVISION = "revision";

    Publisher publisher() {
        return app.publisher();
    }

    Drafts store() {
        return app.publishing().drafts();
    }

    /** The draft in the address, as the form that was sent showed it. */
    OpenDraft shownDraft(PageRequest request) {
        return store().get(request.pathParam("id"), number(request, REVISION));
    }

    /** Keeps a new draft, and goes to it. */
    void startDraft(PageRequest request, PublishedTables base, List<Grid> grids, String done) {
        OpenDraft draft = store().save(store().blank(base, request.caller().name()), grids);
        request.redirect(TableLinks.draft(draft.stored()), done);
    }

    static int number(PageRequest request, String field) {
        String value = Objects.toString(request.field(field), "");
        if (!value.matches("\\d{1,9}")) {
            throw BillwrightException.invalid("The form lacks its " + field + ". Reload the page, and do it again.");
        }
        return Integer.parseInt(value);
    }

    static Authorship authorship(PageRequest request) {
        return new Authorship(
                request.caller().author(request.field("author")), Objects.toString(request.field("comment"), ""));
    }

    static List<TableProblem> problems(OpenDraft draft) {
        try {
            draft.checked();
            return List.of();
        } catch (InvalidTablesException e) {
            return e.problems();
        }
    }
}

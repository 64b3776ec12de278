package org.billwright.web.console.tables;

import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import org.billwright.facts.Refusal;
import org.billwright.publishing.Drafts;
import org.billwright.publishing.Edition;
import org.billwright.publishing.OpenDraft;
import org.billwright.publishing.Publisher;
import org.billwright.publishing.Signature;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableProblem;
import org.billwright.web.Services;
import org.billwright.web.console.ui.Visit;

/** What the pages share. On a server that was started with {@code --tables}, all but reading is refused. */
record Workshop(Services services) {
    /** The fields by which a form says which draft it showed. */
    static final String REVISION = "revision";

    boolean versioned() {
        return services.publishes();
    }

    Publisher publisher() {
        return services.published().publisher();
    }

    Drafts drafts() {
        return new Drafts(services.ledger(), publisher(), services.clock());
    }

    /** The draft in the address, as the form that was sent showed it. */
    OpenDraft shownDraft(Context ctx) {
        return drafts().get(ctx.pathParam("id"), number(Visit.of(ctx), REVISION));
    }

    /** Keeps a new draft, and goes to it. */
    void startDraft(Visit visit, Edition base, List<Grid> grids, String done) {
        OpenDraft draft = drafts().save(drafts().blank(base, visit.caller().name()), grids);
        visit.redirect(TableLinks.draft(draft.kept()), done);
    }

    static int number(Visit visit, String field) {
        String value = Objects.toString(visit.field(field), "");
        if (!value.matches("\\d{1,9}")) {
            throw Refusal.invalid("The form lacks its " + field + ". Reload the page, and do it again.");
        }
        return Integer.parseInt(value);
    }

    static Signature signature(Visit visit) {
        return new Signature(
                visit.caller().author(visit.field("author")), Objects.toString(visit.field("comment"), ""));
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
